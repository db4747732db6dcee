/** STEP files (ISO 10303-21) with the geometry of AP203, AP214 and AP242. */
@NonNullByDefault
package org.batten.formats.internal.step;

import org.eclipse.jdt.annotation.NonNullByDefault;
