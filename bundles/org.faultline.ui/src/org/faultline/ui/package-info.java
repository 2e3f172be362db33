/** What another bundle needs to add a view of results to the workbench. */
@NonNullByDefault
package org.faultline.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
