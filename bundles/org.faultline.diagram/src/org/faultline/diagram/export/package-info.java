/** Writes a scene as SVG, PDF or PNG, with no display. */
@NonNullByDefault
package org.faultline.diagram.export;

import org.eclipse.jdt.annotation.NonNullByDefault;
