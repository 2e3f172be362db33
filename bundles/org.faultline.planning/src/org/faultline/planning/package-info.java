/** Running another method many times, on every core. */
@NonNullByDefault
package org.faultline.planning;

import org.eclipse.jdt.annotation.NonNullByDefault;
