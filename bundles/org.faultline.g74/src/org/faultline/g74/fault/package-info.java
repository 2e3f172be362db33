/** The networks of a G74 study, and the faults in them. "Policy" is the fault level policy of SP Energy Networks. */
@NonNullByDefault
package org.faultline.g74.fault;

import org.eclipse.jdt.annotation.NonNullByDefault;
