/** Comparing documents by shape. */
@NonNullByDefault
package org.batten.model.internal.compare;

import org.eclipse.jdt.annotation.NonNullByDefault;
