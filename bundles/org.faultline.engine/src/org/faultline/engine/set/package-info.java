/** Any set of short circuits and open conductors at once, under any method's rules. */
@NonNullByDefault
package org.faultline.engine.set;

import org.eclipse.jdt.annotation.NonNullByDefault;
