/** Hands curves on in another format, and the canvas as a picture. */
@NonNullByDefault
package org.batten.ui.internal.export;

import org.eclipse.jdt.annotation.NonNullByDefault;
