/** Operations that define a curve on other curves, and keep that definition. */
@NonNullByDefault
package org.batten.model.internal.operation.derived;

import org.eclipse.jdt.annotation.NonNullByDefault;
