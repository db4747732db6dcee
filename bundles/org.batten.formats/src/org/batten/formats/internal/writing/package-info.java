/** What the writers share: portable curves, and an account of what is lost. */
@NonNullByDefault
package org.batten.formats.internal.writing;

import org.eclipse.jdt.annotation.NonNullByDefault;
