/** The commands. They find formats, operations and checks as services. */
@NonNullByDefault
package org.batten.cli.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
