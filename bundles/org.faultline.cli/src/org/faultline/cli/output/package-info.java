/** Results, derivations and findings as text, CSV and JSON. */
@NonNullByDefault
package org.faultline.cli.output;

import org.eclipse.jdt.annotation.NonNullByDefault;
