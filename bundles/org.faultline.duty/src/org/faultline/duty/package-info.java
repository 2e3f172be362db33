/** Ratings and design limits against the currents of a short-circuit method. */
@NonNullByDefault
package org.faultline.duty;

import org.eclipse.jdt.annotation.NonNullByDefault;
