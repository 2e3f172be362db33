/** Open conductors, and any set of short circuits at once. */
@NonNullByDefault
package org.faultline.simultaneous;

import org.eclipse.jdt.annotation.NonNullByDefault;
