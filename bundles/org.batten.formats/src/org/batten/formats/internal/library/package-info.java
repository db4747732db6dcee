/** The JSON files of the NURBS libraries geomdl and tinyspline. */
@NonNullByDefault
package org.batten.formats.internal.library;

import org.eclipse.jdt.annotation.NonNullByDefault;
