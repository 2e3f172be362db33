/** What a script sees. Its public members are described in docs/scripting.md and stay compatible. */
@NonNullByDefault
package org.faultline.script.api;

import org.eclipse.jdt.annotation.NonNullByDefault;
