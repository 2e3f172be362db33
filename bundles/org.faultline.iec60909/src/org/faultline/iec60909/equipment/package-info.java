/** Clause 6: the impedances of sources, and the correction factors. */
@NonNullByDefault
package org.faultline.iec60909.equipment;

import org.eclipse.jdt.annotation.NonNullByDefault;
