/** Reads PSS/E RAW and SEQ files. */
@NonNullByDefault
package org.faultline.format.psse;

import org.eclipse.jdt.annotation.NonNullByDefault;
