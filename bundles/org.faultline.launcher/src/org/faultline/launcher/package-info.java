/** Runs before OSGi, on every platform: it takes in the drop-ins and starts Equinox. */
@NonNullByDefault
package org.faultline.launcher;

import org.eclipse.jdt.annotation.NonNullByDefault;
