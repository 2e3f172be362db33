/** Impedances on a base that is common to the whole network. */
@NonNullByDefault
package org.faultline.model.base;

import org.eclipse.jdt.annotation.NonNullByDefault;
