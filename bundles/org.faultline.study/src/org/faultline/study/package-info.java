/** The extension API: methods and their parameters, results and derivations, and file formats. */
@NonNullByDefault
package org.faultline.study;

import org.eclipse.jdt.annotation.NonNullByDefault;
