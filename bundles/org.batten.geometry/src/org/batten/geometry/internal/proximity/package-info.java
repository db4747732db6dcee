/** Closest points, Hausdorff distances and intersections. */
@NonNullByDefault
package org.batten.geometry.internal.proximity;

import org.eclipse.jdt.annotation.NonNullByDefault;
