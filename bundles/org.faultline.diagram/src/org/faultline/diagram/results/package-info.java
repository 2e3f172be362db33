/** Results as boxes and colours on a diagram, and as curves. */
@NonNullByDefault
package org.faultline.diagram.results;

import org.eclipse.jdt.annotation.NonNullByDefault;
