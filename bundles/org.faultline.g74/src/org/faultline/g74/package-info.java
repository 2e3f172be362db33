/** Make and break currents by superposition on a load flow. */
@NonNullByDefault
package org.faultline.g74;

import org.eclipse.jdt.annotation.NonNullByDefault;
