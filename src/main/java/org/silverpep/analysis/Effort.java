package org.silverpep.analysis;

/**
 * What a solve took.
 *
 * @param backend the linear algebra that ran: openblas, ojalgo, java, or none
 * @param rounds how many sets of inequalities were tried
 * @param iterations the solver's iterations in all rounds
 * @param rows the most inequalities that the solver held at once
 * @param allRows the inequalities of the whole problem
 * @param seconds the time from start to end
 * @param choleskySeconds the part of it spent factoring the Schur matrix
 */
public record Effort(
    String backend,
    int rounds,
    int iterations,
    int rows,
    long allRows,
    double seconds,
    double choleskySeconds) {}
