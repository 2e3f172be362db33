/** Networks as a workbook or a folder of CSV files. */
@NonNullByDefault
package org.faultline.format.tables;

import org.eclipse.jdt.annotation.NonNullByDefault;
