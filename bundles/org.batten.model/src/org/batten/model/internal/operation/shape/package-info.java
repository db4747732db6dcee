/** Operations that make, smooth and extend shapes. */
@NonNullByDefault
package org.batten.model.internal.operation.shape;

import org.eclipse.jdt.annotation.NonNullByDefault;
