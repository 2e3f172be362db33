/** What is earthed in a network: its stations, and the towers, earth wires and sheaths along its lines. */
@NonNullByDefault
package org.faultline.earth.layout;

import org.eclipse.jdt.annotation.NonNullByDefault;
