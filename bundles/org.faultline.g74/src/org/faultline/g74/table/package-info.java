/** Result tables and derivations. */
@NonNullByDefault
package org.faultline.g74.table;

import org.eclipse.jdt.annotation.NonNullByDefault;
