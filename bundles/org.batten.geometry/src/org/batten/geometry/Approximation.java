package org.batten.geometry;

/**
 * A result together with how far it is from what was asked for.
 *
 * @param <T> the type of the result
 * @param value the result
 * @param error the greatest deviation, as a distance; 0 where the result is exact but for rounding
 */
public record Approximation<T>(T value, double error) {}
