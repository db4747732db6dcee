/** The geometry behind particular kinds of curve: offsets, ellipses and tangents. */
@NonNullByDefault
package org.batten.geometry.internal.shape;

import org.eclipse.jdt.annotation.NonNullByDefault;
