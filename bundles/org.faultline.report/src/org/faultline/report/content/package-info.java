/** What a report says, whatever its format. */
@NonNullByDefault
package org.faultline.report.content;

import org.eclipse.jdt.annotation.NonNullByDefault;
