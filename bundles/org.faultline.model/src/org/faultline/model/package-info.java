/** Reads and changes a network through its metamodel: fields, terminals, vector groups and findings. */
@NonNullByDefault
package org.faultline.model;

import org.eclipse.jdt.annotation.NonNullByDefault;
