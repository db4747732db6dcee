/** Editing by hand: the tools, and the Edit menu's commands. */
@NonNullByDefault
package org.batten.ui.internal.edit;

import org.eclipse.jdt.annotation.NonNullByDefault;
