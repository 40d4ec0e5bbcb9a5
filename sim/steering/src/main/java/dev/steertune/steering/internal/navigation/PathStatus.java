package dev.steertune.steering.internal.navigation;

/** The outcome of asking for a path. */
public enum PathStatus {
    /** The path ends within the tolerance of the goal. */
    FOUND,
    /** The goal cannot be reached, and the path ends at the nearest point that can. */
    PARTIAL,
    /** The budget ran out. Asking again resumes the search. */
    PENDING
}
