/** The values that all of Batten's geometry is written in: vectors, boxes and affine maps. */
@NonNullByDefault
package org.batten.geometry;

import org.eclipse.jdt.annotation.NonNullByDefault;
