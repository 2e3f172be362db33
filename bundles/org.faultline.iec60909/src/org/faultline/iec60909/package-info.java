/** The methods of IEC 60909-0:2016 behind the study API. Clause and formula numbers are that standard's. */
@NonNullByDefault
package org.faultline.iec60909;

import org.eclipse.jdt.annotation.NonNullByDefault;
