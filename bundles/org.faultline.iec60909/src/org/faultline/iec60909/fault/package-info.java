/** Clauses 7 to 14: the currents of one short circuit. */
@NonNullByDefault
package org.faultline.iec60909.fault;

import org.eclipse.jdt.annotation.NonNullByDefault;
