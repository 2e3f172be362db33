/** The plant that can connect before a rating or limit is passed. */
@NonNullByDefault
package org.faultline.planning.headroom;

import org.eclipse.jdt.annotation.NonNullByDefault;
