/** The curve editor: its model, its file, and its pages. */
@NonNullByDefault
package org.batten.ui.internal.editor;

import org.eclipse.jdt.annotation.NonNullByDefault;
