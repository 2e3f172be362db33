/** Reads and writes the .faultline file. */
@NonNullByDefault
package org.faultline.model.file;

import org.eclipse.jdt.annotation.NonNullByDefault;
