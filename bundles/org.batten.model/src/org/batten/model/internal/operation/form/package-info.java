/** Operations that change a curve's form and keep its shape. */
@NonNullByDefault
package org.batten.model.internal.operation.form;

import org.eclipse.jdt.annotation.NonNullByDefault;
