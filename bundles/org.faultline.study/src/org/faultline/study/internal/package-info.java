/** Plumbing behind the study API. */
@NonNullByDefault
package org.faultline.study.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
