/** The views that set up a study and show its results and problems. */
@NonNullByDefault
package org.faultline.ui.results;

import org.eclipse.jdt.annotation.NonNullByDefault;
