/** Starts the command line in a small OSGi framework. */
@NonNullByDefault
package org.batten.launcher;

import org.eclipse.jdt.annotation.NonNullByDefault;
