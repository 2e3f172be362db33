/** The envelope and the tables of a pandapower file, without their electrical meaning. */
@NonNullByDefault
package org.faultline.format.pandapower.json;

import org.eclipse.jdt.annotation.NonNullByDefault;
