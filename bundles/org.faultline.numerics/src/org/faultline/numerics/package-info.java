/** Complex sparse matrices and graphs. Nothing here knows about electrical equipment. */
@NonNullByDefault
package org.faultline.numerics;

import org.eclipse.jdt.annotation.NonNullByDefault;
