/** How a fault's current divides among elements and switches. */
@NonNullByDefault
package org.faultline.engine.flow;

import org.eclipse.jdt.annotation.NonNullByDefault;
