/** Equivalent circuits of passive equipment, from its nameplate data. */
@NonNullByDefault
package org.faultline.circuit.device;

import org.eclipse.jdt.annotation.NonNullByDefault;
