/** The B-spline kernel: bases, de Boor's algorithm, refinement and Bézier pieces. */
@NonNullByDefault
package org.batten.geometry.internal.spline;

import org.eclipse.jdt.annotation.NonNullByDefault;
