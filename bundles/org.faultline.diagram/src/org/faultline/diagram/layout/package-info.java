/** Draws networks that have no diagram, and adds to diagrams. Start at {@link org.faultline.diagram.layout.AutoLayout}. */
@NonNullByDefault
package org.faultline.diagram.layout;

import org.eclipse.jdt.annotation.NonNullByDefault;
