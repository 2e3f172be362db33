/** The command that compiles and runs a Groovy script. */
@NonNullByDefault
package org.faultline.script;

import org.eclipse.jdt.annotation.NonNullByDefault;
