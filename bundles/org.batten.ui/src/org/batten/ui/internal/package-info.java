/** What every part of the user interface shares. */
@NonNullByDefault
package org.batten.ui.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
