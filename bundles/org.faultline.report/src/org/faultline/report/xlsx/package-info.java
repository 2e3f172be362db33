/** Reports as a workbook. */
@NonNullByDefault
package org.faultline.report.xlsx;

import org.eclipse.jdt.annotation.NonNullByDefault;
