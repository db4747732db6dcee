/** Numerical building blocks that know nothing of curves. */
@NonNullByDefault
package org.batten.geometry.internal.math;

import org.eclipse.jdt.annotation.NonNullByDefault;
