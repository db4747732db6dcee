/** What our operations share: working through the selection curve by curve, or pair by pair. */
@NonNullByDefault
package org.batten.model.internal.operation;

import org.eclipse.jdt.annotation.NonNullByDefault;
