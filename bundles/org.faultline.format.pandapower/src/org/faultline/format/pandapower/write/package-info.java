/** Maps buses and elements to pandapower's tables, and accounts for what these cannot hold. */
@NonNullByDefault
package org.faultline.format.pandapower.write;

import org.eclipse.jdt.annotation.NonNullByDefault;
