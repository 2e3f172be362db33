/** Topology, the three sequence networks and the four fault connections. Values are in kV, kA and ohms. */
@NonNullByDefault
package org.faultline.circuit;

import org.eclipse.jdt.annotation.NonNullByDefault;
