package org.silverpep.analysis;

/**
 * A range of factors c by which all steps may be too long, as when L is not known exactly.
 *
 * @param low the least factor
 * @param high the greatest factor
 * @param factor the worst that a scan found
 */
public record Misjudgement(double low, double high, double factor) {}
