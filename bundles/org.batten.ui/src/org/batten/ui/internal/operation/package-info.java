/** Operations in the Curve menu, with their dialogs and previews. */
@NonNullByDefault
package org.batten.ui.internal.operation;

import org.eclipse.jdt.annotation.NonNullByDefault;
