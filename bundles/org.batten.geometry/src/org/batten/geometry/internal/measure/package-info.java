/** Bounds and arc lengths. */
@NonNullByDefault
package org.batten.geometry.internal.measure;

import org.eclipse.jdt.annotation.NonNullByDefault;
