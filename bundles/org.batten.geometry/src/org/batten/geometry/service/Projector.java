package org.batten.geometry.service;

import org.batten.geometry.Vector3;
import org.osgi.annotation.versioning.ProviderType;

/** A curve prepared for closest-point queries. Safe to share between threads. */
@ProviderType
public interface Projector {
    /** Returns the global minimum of the distance, to rounding. Ends and kinks count. */
    ClosestPoint closest(Vector3 point);
}
