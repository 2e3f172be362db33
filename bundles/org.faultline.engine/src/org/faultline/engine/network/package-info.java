/** Sequence networks: their circuits, their solution, and the voltages and currents in them. They know no standard. */
@NonNullByDefault
package org.faultline.engine.network;

import org.eclipse.jdt.annotation.NonNullByDefault;
