/** Finds impossible and unlikely data. */
@NonNullByDefault
package org.faultline.model.check;

import org.eclipse.jdt.annotation.NonNullByDefault;
