/** Maps pandapower's tables to buses and elements. */
@NonNullByDefault
package org.faultline.format.pandapower;

import org.eclipse.jdt.annotation.NonNullByDefault;
