/** What the readers share: collecting a document, and making curves from what files hold. */
@NonNullByDefault
package org.batten.formats.internal.reading;

import org.eclipse.jdt.annotation.NonNullByDefault;
