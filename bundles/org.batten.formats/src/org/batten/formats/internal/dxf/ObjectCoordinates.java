package org.batten.formats.internal.dxf;

import org.batten.geometry.Affine;
import org.batten.geometry.Vector3;

/** The coordinates in which DXF gives planar entities. */
final class ObjectCoordinates {
    private static final double NEAR_POLE = 1.0 / 64;

    private ObjectCoordinates() {}

    /** Returns the map to the world for a unit normal, by the reference's arbitrary axis algorithm. */
    static Affine toWorld(Vector3 normal) {
        if (normal.equals(Vector3.Z)) {
            return Affine.IDENTITY;
        }
        boolean nearPole = Math.abs(normal.x()) < NEAR_POLE && Math.abs(normal.y()) < NEAR_POLE;
        Vector3 x = (nearPole ? Vector3.Y : Vector3.Z).cross(normal).unit();
        return Affine.of(x, normal.cross(x), normal, Vector3.ZERO);
    }
}
