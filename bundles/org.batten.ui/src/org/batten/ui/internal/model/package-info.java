/** What an editor holds: the document with its history, the selection, and what is hidden. */
@NonNullByDefault
package org.batten.ui.internal.model;

import org.eclipse.jdt.annotation.NonNullByDefault;
