/** Curvature, continuity and the analysis service. */
@NonNullByDefault
package org.batten.geometry.internal.analysis;

import org.eclipse.jdt.annotation.NonNullByDefault;
