/** The Curve Data view: the numbers that define a curve, as tables. */
@NonNullByDefault
package org.batten.ui.internal.data;

import org.eclipse.jdt.annotation.NonNullByDefault;
