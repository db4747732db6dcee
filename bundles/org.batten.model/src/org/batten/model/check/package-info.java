/** The service types for judging curves: checks with their findings, and comparison. */
@NonNullByDefault
package org.batten.model.check;

import org.eclipse.jdt.annotation.NonNullByDefault;
