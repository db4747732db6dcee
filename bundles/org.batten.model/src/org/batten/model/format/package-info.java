/** The service type for file formats, and reading and writing files through it. */
@NonNullByDefault
package org.batten.model.format;

import org.eclipse.jdt.annotation.NonNullByDefault;
