/** JSON values that know their line, on Jackson's streaming parser. */
@NonNullByDefault
package org.batten.formats.internal.json;

import org.eclipse.jdt.annotation.NonNullByDefault;
