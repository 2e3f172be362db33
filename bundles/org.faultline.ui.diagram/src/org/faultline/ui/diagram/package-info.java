/** The single-line editor on GEF. It paints scenes, and turns gestures into edits of the document. */
@NonNullByDefault
package org.faultline.ui.diagram;

import org.eclipse.jdt.annotation.NonNullByDefault;
