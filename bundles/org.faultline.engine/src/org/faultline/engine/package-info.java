/** The fault engine's public API. {@link org.faultline.engine.FaultNetwork} is the place to start. */
@NonNullByDefault
package org.faultline.engine;

import org.eclipse.jdt.annotation.NonNullByDefault;
