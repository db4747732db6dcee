/** Starts the command line, in a small OSGi framework if there are third parties' bundles. */
@NonNullByDefault
package org.batten.launcher;

import org.eclipse.jdt.annotation.NonNullByDefault;
