/** The canvas: its camera, its overlays, and the seam for tools. */
@NonNullByDefault
package org.batten.ui.internal.canvas;

import org.eclipse.jdt.annotation.NonNullByDefault;
