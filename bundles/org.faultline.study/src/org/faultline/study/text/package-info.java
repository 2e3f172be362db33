/** Results as text, the same on the command line and in the workbench. */
@NonNullByDefault
package org.faultline.study.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
