/** The application, its window and menus, and the frames that views and pages plug into. */
@NonNullByDefault
package org.faultline.ui.shell;

import org.eclipse.jdt.annotation.NonNullByDefault;
