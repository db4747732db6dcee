package org.batten.model;

/** What formats, operations and checks have in common: services that any bundle can register. */
public interface Contribution {
    /** Returns the name on the command line and in preferences: lower case, with hyphens. It never changes. */
    String id();

    /** Returns the name for menus and messages. */
    String name();
}
