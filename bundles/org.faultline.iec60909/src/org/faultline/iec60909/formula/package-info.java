/** Formulas of IEC 60909-0 that are functions of plain numbers. */
@NonNullByDefault
package org.faultline.iec60909.formula;

import org.eclipse.jdt.annotation.NonNullByDefault;
