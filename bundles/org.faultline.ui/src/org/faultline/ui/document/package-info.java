/** An open network: its undo stack, selection, calculations and file. Everything here runs on the UI thread. */
@NonNullByDefault
package org.faultline.ui.document;

import org.eclipse.jdt.annotation.NonNullByDefault;
