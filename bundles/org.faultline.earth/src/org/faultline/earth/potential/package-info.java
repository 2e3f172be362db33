/** Line-to-earth faults, and the currents and potentials that they cause in the earthing system. */
@NonNullByDefault
package org.faultline.earth.potential;

import org.eclipse.jdt.annotation.NonNullByDefault;
