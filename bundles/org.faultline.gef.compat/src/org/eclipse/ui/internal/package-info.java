/** What GEF 3.2 needs of a workbench package and no longer finds there. */
@NonNullByDefault
package org.eclipse.ui.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
