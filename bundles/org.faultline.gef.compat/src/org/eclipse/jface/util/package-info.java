/** What GEF 3.2 needs of a JFace package and no longer finds there. */
@NonNullByDefault
package org.eclipse.jface.util;

import org.eclipse.jdt.annotation.NonNullByDefault;
