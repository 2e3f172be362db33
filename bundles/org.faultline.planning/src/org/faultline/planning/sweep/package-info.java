/** A method over many states of a network. */
@NonNullByDefault
package org.faultline.planning.sweep;

import org.eclipse.jdt.annotation.NonNullByDefault;
