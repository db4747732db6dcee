/** Reading an editor's input, saving it, and following what happens to it on disk. */
@NonNullByDefault
package org.batten.ui.internal.file;

import org.eclipse.jdt.annotation.NonNullByDefault;
