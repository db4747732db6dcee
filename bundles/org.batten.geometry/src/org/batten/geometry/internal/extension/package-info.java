/** Extending a curve through targets. */
@NonNullByDefault
package org.batten.geometry.internal.extension;

import org.eclipse.jdt.annotation.NonNullByDefault;
