package org.silverpep.internal.form;

/** The thresholds of the presolve and the engine. Those of the iteration are with the solver. */
public final class Tolerances {
  /**
   * A sum this small beside its terms is taken for zero. A model's coefficients are doubles, so a
   * step 1/L times L misses 1 by an ulp, and a few such products add up.
   */
  public static final double INPUT_ROUNDING = 8 * Math.ulp(1.0);

  /** The same once rows are multiplied out and combined. The auditor does not take it on trust. */
  public static final double EXPANDED_ROUNDING = 128 * Math.ulp(1.0);

  /** Among more rows with the same scalars than this, no pairs are tried: the cost is quadratic. */
  public static final int MOST_PAIRED_ROWS = 8;

  /** Past this order, the search for unused directions takes seconds and cannot be stopped. */
  public static final int MOST_SEARCHED_ORDER = 300;

  /** A double-double sum this small beside its terms is rounding: 2^-106 and a margin. */
  public static final double WIDE_ROUNDING = 1e-29;

  /** The margin by which a point must be inside to count as checked: far above that rounding. */
  public static final double CHECK_MARGIN = 1e-27;

  /** What a ray must gain, beside its terms, for the gain not to be the rounding of the inputs. */
  public static final double RAY_GAIN = 1e-13;

  /** The solver aims a little inside the tolerance, as the audit moves each end by rounding. */
  public static final double AUDIT_ROOM = 0.999;

  /** A bracket around a value that vanishes is closed at this width beside the model's scale. */
  public static final double ZERO_WIDTH = 1e-9;

  /** A scaled dual residual on a cone that the rounding of a user's coefficients can explain. */
  public static final double CONE_RESIDUAL = 1e-13;

  /** Residuals that are worth more than this share of the value give no estimate. */
  public static final double MOST_CHARGE = 1e-3;

  /** Estimates in double-double are refined to this share of the tolerance, if the digits last. */
  public static final double REFINED = 1e-5;

  /** A gap or a width is negligible at this share of the tolerance. */
  public static final double SHARP = 1e-3;

  /** The relative gap from which steps toward a strictly feasible point start. */
  public static final double FORK = 1e-2;

  /** Below this ratio of tau to kappa, an iterate of the embedding is tried as a ray. */
  public static final double HEADING = 1e-3;

  /** A ray that breaks its rows by no more than this is not a huge but finite solution. */
  public static final double EXACT_RAY = 1e-22;

  /** A scaled point that breaks its rows by no more than this shows that they can be met. */
  public static final double FEASIBLE = 1e-20;

  /** A scaled problem that is infeasible by more than this, a tenth of an ulp, is seen to be. */
  public static final double NEARLY_FEASIBLE = 2e-17;

  /** It takes four factors above this to make a worst case that vanishes, and is not 0. */
  public static final double EVEN = 1e-4;

  /** The embedding's mean product at which double-double has no digits left. */
  public static final double WIDE_FLOOR = 1e-29;

  /** Several times the iterations that reach that floor. */
  public static final int MOST_WIDE_ITERATIONS = 150;

  /** Steps toward a strictly feasible point reach one within this many, if there is one. */
  public static final int MOST_POLISHING_ITERATIONS = 30;

  /** A column this short after orthogonalisation is tried as a dependent one. */
  public static final double DEPENDENT = 1e-13;

  /**
   * An estimate in double-double holds for solutions up to this many times the size of the point
   * found. Its residuals are charged at that size.
   */
  public static final double WIDE_ALLOWANCE = 1e4;

  /** The same in doubles, whose residuals stop near 1e-11. */
  public static final double DOUBLE_ALLOWANCE = 100;

  /** A worst case this small beside the model's own scale cannot be told from 0 in its doubles. */
  public static final double VANISHING = 1e-15;

  /** The most coefficients that the reductions take on: some 300 MB. */
  public static final double MOST_ENTRIES = 2e6;

  /** Operations of a double-double iteration that cost too little to try doubles first. */
  public static final double CHEAP_WIDE_ITERATION = 3e6;

  /** Operations of a double-double iteration that are worth it to close a near-optimal bracket. */
  public static final double FAIR_WIDE_ITERATION = 3e7;

  /** Operations of a double-double iteration that are worth it for any answer: 1,200 rows. */
  public static final double MOST_WIDE_ITERATION = 4e8;

  /** Up to this order a trial of a point as real functions takes under a second. */
  public static final int MOST_TRIAL_ORDER = 260;

  /** Up to this one it is quick enough to be made after the time limit. */
  public static final int QUICK_TRIAL_ORDER = 80;

  /** A lift from an exact relaxation ends within about this many of its gaps of its objective. */
  public static final double LIFT_LOSS = 10;

  /** Such a solve goes to this relative width, at which a far solution would have drawn it off. */
  public static final double CONFIRMED = 1e-4;

  /** This share of the objective's terms is added to a large problem whose value may be 0. */
  public static final double OFFSET = 1e-4;

  /** A solve that tries to break an estimate starts with a Gram matrix this many times larger. */
  public static final double FAR_START = 1e6;

  private Tolerances() {}
}
