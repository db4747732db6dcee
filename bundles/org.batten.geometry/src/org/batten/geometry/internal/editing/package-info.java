/** Removing knots, changing degree, and cutting and joining curves. */
@NonNullByDefault
package org.batten.geometry.internal.editing;

import org.eclipse.jdt.annotation.NonNullByDefault;
