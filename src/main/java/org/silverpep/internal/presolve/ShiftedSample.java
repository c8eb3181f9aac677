package org.silverpep.internal.presolve;

/**
 * A sample in the variables that make its family plainly convex: the affine minorant {@code height
 * + <slope, . - at>}, as {@link Family} defines it.
 *
 * @param number the sample's number
 * @param slope p
 * @param at y
 * @param height phi
 * @param bounding whether the sample has a gradient, and so is a minorant at all
 * @param scalar the non-negative scalar that the height is, or -1 if it is an expression
 */
public record ShiftedSample(
    int number,
    Coordinates slope,
    Coordinates at,
    LinearFunction height,
    boolean bounding,
    int scalar) {}
