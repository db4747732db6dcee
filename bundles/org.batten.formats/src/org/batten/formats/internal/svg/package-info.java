/** SVG drawings, in doubles. */
@NonNullByDefault
package org.batten.formats.internal.svg;

import org.eclipse.jdt.annotation.NonNullByDefault;
