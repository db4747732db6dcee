package org.batten.geometry.service;

/** How points get their parameters. */
public enum Spacing {
    /** Each step is the distance between the points. */
    CHORD,
    /** Each step is the square root of the distance, which overshoots less at sharp turns. */
    CENTRIPETAL,
    /** Each step is 1. */
    UNIFORM
}
