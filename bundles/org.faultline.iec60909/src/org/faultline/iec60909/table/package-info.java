/** Result tables and derivations. */
@NonNullByDefault
package org.faultline.iec60909.table;

import org.eclipse.jdt.annotation.NonNullByDefault;
