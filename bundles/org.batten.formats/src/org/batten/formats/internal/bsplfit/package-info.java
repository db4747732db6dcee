/** The files of Minkin's program bsplfit. */
@NonNullByDefault
package org.batten.formats.internal.bsplfit;

import org.eclipse.jdt.annotation.NonNullByDefault;
