/** Documents of named curves, and what formats, operations and checks have in common. */
@NonNullByDefault
package org.batten.model;

import org.eclipse.jdt.annotation.NonNullByDefault;
