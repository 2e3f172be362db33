/** Reports as one self-contained web page. */
@NonNullByDefault
package org.faultline.report.html;

import org.eclipse.jdt.annotation.NonNullByDefault;
