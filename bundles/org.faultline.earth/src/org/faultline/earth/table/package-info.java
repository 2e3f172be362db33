/** Result tables and derivations. */
@NonNullByDefault
package org.faultline.earth.table;

import org.eclipse.jdt.annotation.NonNullByDefault;
