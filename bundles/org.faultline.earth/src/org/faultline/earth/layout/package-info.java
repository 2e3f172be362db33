/** The stations of a network and the routes between them. */
@NonNullByDefault
package org.faultline.earth.layout;

import org.eclipse.jdt.annotation.NonNullByDefault;
