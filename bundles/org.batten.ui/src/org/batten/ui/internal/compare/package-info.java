/** Compare With, by shape. */
@NonNullByDefault
package org.batten.ui.internal.compare;

import org.eclipse.jdt.annotation.NonNullByDefault;
