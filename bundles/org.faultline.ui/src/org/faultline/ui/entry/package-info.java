/** Data entry: the explorer, the properties and the tables, all made from the metamodel. */
@NonNullByDefault
package org.faultline.ui.entry;

import org.eclipse.jdt.annotation.NonNullByDefault;
