/** The state of a network before a fault. */
@NonNullByDefault
package org.faultline.loadflow;

import org.eclipse.jdt.annotation.NonNullByDefault;
