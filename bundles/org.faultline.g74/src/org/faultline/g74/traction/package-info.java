/** Faults on single-phase railway supplies. */
@NonNullByDefault
package org.faultline.g74.traction;

import org.eclipse.jdt.annotation.NonNullByDefault;
