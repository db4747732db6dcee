/** IGES 5.3, in its fixed text form. */
@NonNullByDefault
package org.batten.formats.internal.iges;

import org.eclipse.jdt.annotation.NonNullByDefault;
