/** Reads CGMES 2.4.15 and 3.0. */
@NonNullByDefault
package org.faultline.format.cgmes;

import org.eclipse.jdt.annotation.NonNullByDefault;
