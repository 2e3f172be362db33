/** Turns a stored single-line diagram into vector graphics, with no display. Start at {@link org.faultline.diagram.Scene}. */
@NonNullByDefault
package org.faultline.diagram;

import org.eclipse.jdt.annotation.NonNullByDefault;
