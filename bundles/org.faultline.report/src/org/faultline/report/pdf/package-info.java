/** Reports as PDF. */
@NonNullByDefault
package org.faultline.report.pdf;

import org.eclipse.jdt.annotation.NonNullByDefault;
