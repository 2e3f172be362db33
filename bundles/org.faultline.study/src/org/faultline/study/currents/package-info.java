/** What methods declare about their short-circuit currents. */
@NonNullByDefault
package org.faultline.study.currents;

import org.eclipse.jdt.annotation.NonNullByDefault;
