/** Curves, as immutable values: splines, conics, and curves that are defined on other curves. */
@NonNullByDefault
package org.batten.geometry.curve;

import org.eclipse.jdt.annotation.NonNullByDefault;
