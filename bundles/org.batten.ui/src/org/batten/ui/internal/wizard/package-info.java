/** The New Curve File wizard. */
@NonNullByDefault
package org.batten.ui.internal.wizard;

import org.eclipse.jdt.annotation.NonNullByDefault;
