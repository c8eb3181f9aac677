package org.silverpep.internal.run;

/** Counts what the solves of one problem have cost. */
public final class Work {
  public int iterations;
  public int rounds;
  public int mostRows;
  public long choleskyNanos;
  public int preciseIterations;

  /** The name of the linear algebra that ran. */
  public String backend = "none";

  /** The library that has been loaded, or AUTO before any. */
  public SolveOptions.Library loaded = SolveOptions.Library.AUTO;

  /** Returns the iterations made in doubles. */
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
