package org.batten.geometry.service;

import org.batten.geometry.Vector3;

/**
 * What a closed planar curve encloses. Where it crosses itself, each part counts as often as the curve winds round it,
 * with sign.
 *
 * @param area the area, which is positive
 * @param centroid the center of area
 * @param normal the unit normal about which the curve runs anticlockwise
 */
public record Region(double area, Vector3 centroid, Vector3 normal) {}
