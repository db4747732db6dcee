/** What the canvas tells about the shape of curves: the comb, notable points and measurements. */
@NonNullByDefault
package org.batten.ui.internal.inspect;

import org.eclipse.jdt.annotation.NonNullByDefault;
