/** Turns curves into pixels. Nothing here needs the UI thread. */
@NonNullByDefault
package org.batten.ui.internal.render;

import org.eclipse.jdt.annotation.NonNullByDefault;
