/** Conversions between Hermite splines, Bézier segments and B-splines. */
@NonNullByDefault
package org.batten.geometry.internal.conversion;

import org.eclipse.jdt.annotation.NonNullByDefault;
