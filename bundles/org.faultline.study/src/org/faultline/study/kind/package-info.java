/** The kinds of element that other bundles contribute. */
@NonNullByDefault
package org.faultline.study.kind;

import org.eclipse.jdt.annotation.NonNullByDefault;
