/** Earth wires, tower chains and sheaths: their impedances and reduction factors. */
@NonNullByDefault
package org.faultline.earth.conductor;

import org.eclipse.jdt.annotation.NonNullByDefault;
