/** Finding a file's format, and reading and writing files safely. */
@NonNullByDefault
package org.batten.model.internal.files;

import org.eclipse.jdt.annotation.NonNullByDefault;
