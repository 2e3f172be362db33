/** Sources as the G74 method models them. */
@NonNullByDefault
package org.faultline.g74.plant;

import org.eclipse.jdt.annotation.NonNullByDefault;
