/** The two methods of IEC 60909-3. */
@NonNullByDefault
package org.faultline.earth;

import org.eclipse.jdt.annotation.NonNullByDefault;
