/** Our checks. Their defaults are quiet on a clean drawing. */
@NonNullByDefault
package org.batten.model.internal.check;

import org.eclipse.jdt.annotation.NonNullByDefault;
