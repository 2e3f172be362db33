/** A short circuit as the methods that build on IEC 60909-0 see it. */
@NonNullByDefault
package org.faultline.iec60909.result;

import org.eclipse.jdt.annotation.NonNullByDefault;
