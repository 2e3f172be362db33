/** Faults in solved sequence networks, and the converters that respond to them. */
@NonNullByDefault
package org.faultline.engine.fault;

import org.eclipse.jdt.annotation.NonNullByDefault;
