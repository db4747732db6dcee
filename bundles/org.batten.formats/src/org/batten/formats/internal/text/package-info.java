/** Bytes, lines, encodings and decimal numbers. */
@NonNullByDefault
package org.batten.formats.internal.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
