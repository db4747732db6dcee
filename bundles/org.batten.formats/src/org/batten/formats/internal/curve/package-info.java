/** Batten's own format, which holds everything that a document can. */
@NonNullByDefault
package org.batten.formats.internal.curve;

import org.eclipse.jdt.annotation.NonNullByDefault;
