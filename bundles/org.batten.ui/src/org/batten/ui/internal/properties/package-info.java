/** The Properties page, for the document, a curve or a control point. */
@NonNullByDefault
package org.batten.ui.internal.properties;

import org.eclipse.jdt.annotation.NonNullByDefault;
