/** Two simultaneous line-to-earth faults. */
@NonNullByDefault
package org.faultline.earth.pair;

import org.eclipse.jdt.annotation.NonNullByDefault;
