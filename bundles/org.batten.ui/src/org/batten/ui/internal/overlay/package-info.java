/** What the canvas shows of a curve's definition: control points, knots, direction and data points. */
@NonNullByDefault
package org.batten.ui.internal.overlay;

import org.eclipse.jdt.annotation.NonNullByDefault;
