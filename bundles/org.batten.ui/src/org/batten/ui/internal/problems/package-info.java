/** Runs the checks on an editor's curves, and shows and mends what they find. */
@NonNullByDefault
package org.batten.ui.internal.problems;

import org.eclipse.jdt.annotation.NonNullByDefault;
