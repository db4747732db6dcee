/** The free-form curves and lines of Wavefront OBJ files. */
@NonNullByDefault
package org.batten.formats.internal.obj;

import org.eclipse.jdt.annotation.NonNullByDefault;
