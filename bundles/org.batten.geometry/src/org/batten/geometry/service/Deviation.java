package org.batten.geometry.service;

import org.batten.geometry.Vector3;

/**
 * The two-sided Hausdorff distance between two shapes. The true value lies from {@code distance} to {@code distance +
 * error}.
 *
 * @param distance the greatest distance found from a point of one shape to the other shape
 * @param error how much greater the true value can be
 * @param onFirst the end of that distance on the first shape
 * @param onSecond the end of that distance on the second shape
 */
public record Deviation(double distance, double error, Vector3 onFirst, Vector3 onSecond) {}
