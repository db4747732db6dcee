/** AutoCAD's drawing exchange format, text and binary. */
@NonNullByDefault
package org.batten.formats.internal.dxf;

import org.eclipse.jdt.annotation.NonNullByDefault;
