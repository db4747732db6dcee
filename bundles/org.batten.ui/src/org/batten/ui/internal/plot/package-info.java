/** The Curve Plot view: curvature and its kin, and the basis functions, along a curve. */
@NonNullByDefault
package org.batten.ui.internal.plot;

import org.eclipse.jdt.annotation.NonNullByDefault;
