/** The headless application: its commands, their arguments and their exit status. */
@NonNullByDefault
package org.faultline.cli;

import org.eclipse.jdt.annotation.NonNullByDefault;
