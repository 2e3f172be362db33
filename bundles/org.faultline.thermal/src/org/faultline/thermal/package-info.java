/** The thermal equivalent current from a machine's own data, after Nahman and Stojanović. */
@NonNullByDefault
package org.faultline.thermal;

import org.eclipse.jdt.annotation.NonNullByDefault;
