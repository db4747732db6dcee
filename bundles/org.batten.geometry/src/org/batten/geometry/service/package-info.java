/**
 * The algorithms, as stateless and thread-safe OSGi services. Without OSGi, each has a {@code standard()} instance.
 * Clients call these interfaces and do not implement them, so a minor version may add methods. Tolerances are
 * distances; {@code Box.tolerance} derives one from a model's size.
 */
@NonNullByDefault
package org.batten.geometry.service;

import org.eclipse.jdt.annotation.NonNullByDefault;
