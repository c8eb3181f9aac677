package org.silverpep.internal.sdp.program;

/** Counts what the solves of one problem have cost. */
public final class Work {
  public int iterations;
  public int rounds;
  public int mostRows;
  public long choleskyNanos;

  /** Returns the iterations made. */
  public int iterations() {
    return iterations;
  }

  /** Returns how many sets of rows were tried. */
  public int rounds() {
    return rounds;
  }

  /** Returns the most rows that the solver held at once. */
  public int mostRows() {
    return mostRows;
  }

  /** Returns the seconds spent factoring the Schur matrix. */
  public double choleskySeconds() {
    return choleskyNanos / 1e9;
  }
}
