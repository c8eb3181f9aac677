package org.silverpep.internal.form;

/** The thresholds of the presolve and the engine. Those of the iteration are with the solver. */
public final class Tolerances {
  /**
   * A sum this small beside its terms is taken for zero. A model's coefficients are doubles, so a
   * step 1/L times L misses 1 by an ulp, and a few such products add up.
   */
  public static final double INPUT_ROUNDING = 8 * Math.ulp(1.0);

  /** A double-double sum this small beside its terms is rounding: 2^-106 and a margin. */
  public static final double WIDE_ROUNDING = 1e-30;

  /** The margin by which a point must be inside to count as checked: far above that rounding. */
  public static final double CHECK_MARGIN = 1e-27;

  /** What a ray must gain, beside its terms, for the gain not to be the rounding of the inputs. */
  public static final double RAY_GAIN = 1e-13;

  /** How closely a restored point must meet the user's rows, beside their terms. */
  public static final double RESTORED = 1e-12;

  /** A column this short after orthogonalisation is tried as a dependent one. */
  public static final double DEPENDENT = 1e-13;

  /**
   * An estimate in double-double holds for solutions up to this many times the size of the point
   * found. Its residuals are charged at that size.
   */
  public static final double WIDE_ALLOWANCE = 1e6;

  /** The same in doubles, whose residuals stop near 1e-11. */
  public static final double DOUBLE_ALLOWANCE = 100;

  /** A worst case this small beside the model's own scale cannot be told from 0 in its doubles. */
  public static final double VANISHING = 1e-15;

  /** A point whose Cholesky pivots all exceed this, in scaled units, lies on no face. */
  public static final double DEEP = 1e-9;

  /** The most coefficients that the reductions take on: some 300 MB. */
  public static final double MOST_ENTRIES = 2e6;

  /** Up to this order the solver's points are recomputed in double-double, at a cubic cost. */
  public static final int MOST_AUDITED_ORDER = 200;

  /** Operations of a double-double iteration that cost too little to try doubles first. */
  public static final double CHEAP_WIDE_ITERATION = 3e6;

  /** Operations of a double-double iteration that are worth it to close a near-optimal bracket. */
  public static final double FAIR_WIDE_ITERATION = 3e7;

  /** Operations of a double-double iteration that are worth it for any answer: 1,200 rows. */
  public static final double MOST_WIDE_ITERATION = 4e8;

  private Tolerances() {}
}
