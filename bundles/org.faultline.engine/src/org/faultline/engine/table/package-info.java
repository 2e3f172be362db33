/** The settings, columns and tables that all short-circuit methods share. */
@NonNullByDefault
package org.faultline.engine.table;

import org.eclipse.jdt.annotation.NonNullByDefault;
