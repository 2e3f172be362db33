/** The impedances of sources as their plates give them, which all methods share. Bare clause numbers are of IEC 60909-0. */
@NonNullByDefault
package org.faultline.circuit.machine;

import org.eclipse.jdt.annotation.NonNullByDefault;
