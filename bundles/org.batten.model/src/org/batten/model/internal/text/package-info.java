/** Names and numbers as users see them. */
@NonNullByDefault
package org.batten.model.internal.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
