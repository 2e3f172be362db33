/** The zero-sequence coupling of lines that run side by side. */
@NonNullByDefault
package org.faultline.circuit.coupling;

import org.eclipse.jdt.annotation.NonNullByDefault;
