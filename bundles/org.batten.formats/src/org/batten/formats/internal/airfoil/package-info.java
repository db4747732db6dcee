/** Airfoil coordinates in the Selig and Lednicer layouts. */
@NonNullByDefault
package org.batten.formats.internal.airfoil;

import org.eclipse.jdt.annotation.NonNullByDefault;
