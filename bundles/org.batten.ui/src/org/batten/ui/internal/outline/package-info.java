/** The Outline page: curves by layer, with hide and show. */
@NonNullByDefault
package org.batten.ui.internal.outline;

import org.eclipse.jdt.annotation.NonNullByDefault;
