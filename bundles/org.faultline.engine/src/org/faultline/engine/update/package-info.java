/** Outages and closures by low-rank updates of a solved network. */
@NonNullByDefault
package org.faultline.engine.update;

import org.eclipse.jdt.annotation.NonNullByDefault;
