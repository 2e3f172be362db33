/** Reading files safely, for the formats that come with the product. */
@NonNullByDefault
package org.faultline.study.io;

import org.eclipse.jdt.annotation.NonNullByDefault;
