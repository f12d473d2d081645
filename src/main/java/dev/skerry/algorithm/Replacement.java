package dev.skerry.algorithm;

/** Whose place a migrant takes. It is accepted only if it is new to the island and better than that member. */
public enum Replacement {
    /** The worst member. */
    WORST,
    /** A member drawn at random. */
    RANDOM,
    /** The member nearest to it, which keeps the population spread out. */
    NEAREST
}
