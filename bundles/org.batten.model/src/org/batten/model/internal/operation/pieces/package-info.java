/** Operations that cut, join, turn and remove whole curves. */
@NonNullByDefault
package org.batten.model.internal.operation.pieces;

import org.eclipse.jdt.annotation.NonNullByDefault;
