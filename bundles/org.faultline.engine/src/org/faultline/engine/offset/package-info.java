/** The exact peak and DC component of a fault, from the networks at a few complex frequencies. */
@NonNullByDefault
package org.faultline.engine.offset;

import org.eclipse.jdt.annotation.NonNullByDefault;
