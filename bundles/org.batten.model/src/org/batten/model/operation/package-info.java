/** The service type for operations, which change curves. */
@NonNullByDefault
package org.batten.model.operation;

import org.eclipse.jdt.annotation.NonNullByDefault;
