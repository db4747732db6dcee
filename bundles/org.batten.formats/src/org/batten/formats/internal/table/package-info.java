/** Tables of points, as people and spreadsheets save them. */
@NonNullByDefault
package org.batten.formats.internal.table;

import org.eclipse.jdt.annotation.NonNullByDefault;
