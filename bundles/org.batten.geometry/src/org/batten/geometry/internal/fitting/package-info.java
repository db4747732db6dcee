/** Interpolation, least-squares fitting and fairing. */
@NonNullByDefault
package org.batten.geometry.internal.fitting;

import org.eclipse.jdt.annotation.NonNullByDefault;
