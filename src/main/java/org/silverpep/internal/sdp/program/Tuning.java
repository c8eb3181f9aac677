package org.silverpep.internal.sdp.program;

/**
 * The tolerances and constants of the interior-point method. Those with no formula behind them were
 * fitted on the benchmark's cases. None bears on whether a bound is valid: the auditor decides
 * that.
 */
public final class Tuning {
  // What is worth proposing as a bound.

  /** How much of a dual variable its residual may use up. The rest is a margin for rounding. */
  public static final double RESIDUAL_SHARE = 0.5;

  /** A residual that cannot be avoided is charged at this many times its first-order effect. */
  public static final double CHARGE_FACTOR = 10;

  /** Past this share of the value, a first-order charge is not to be trusted. */
  public static final double MOST_CHARGE = 1e-5;

  /** Nor is it past this relative gap, where the multipliers are not yet those of the optimum. */
  public static final double CHARGED_GAP = 1e-3;

  /** A difference this small beside its terms is the rounding of a vector's coordinates. */
  public static final double CANCELLED = 1e-13;

  /** How closely a chain must reproduce each of the program's vectors, beside its terms. */
  public static final double REPRODUCED = 1e-12;

  // When a run ends.

  /** A run that closes takes 15 to 120 iterations. */
  public static final int MOST_ITERATIONS = 300;

  /** A tentative start is given up once the objective passes its guess by this factor. */
  public static final double OUTGROWN = 300;

  /** Multipliers whose bound is this many times below its guess hardly hold the objective. */
  public static final double DIVERGED = 1e14;

  /** A relaxation is loose once its gap is this share of its distance from the lower bound. */
  public static final double LOOSE = 0.03;

  /**
   * Above this relative gap, the point of a relaxation shows too little of its solution to lift.
   */
  public static final double LIFTED_GAP = 0.01;

  /** Once a lift has halved the bracket, it takes this many in a row that do not to give up. */
  public static final int FAILED_LIFTS = 2;

  /** A step shorter than this achieves nothing. */
  public static final double SHORT_STEP = 0.05;

  /** This many short steps in a row end a run that has been feasible. */
  public static final int SHORT_STEPS = 8;

  /** Fewer end one that never was, as its start is then the likely cause. */
  public static final int SHORT_FIRST_STEPS = 5;

  /** Below this relative gap, only rounding or missing rows hold a bracket open. */
  public static final double CONVERGED = 1e-8;

  /** This many converged steps that do not narrow the bracket by a tenth end a run. */
  public static final int IDLE_STEPS = 6;

  /** So do this many at a gap within the tolerance, while the point waits to turn feasible. */
  public static final int WAITING_STEPS = 15;

  // The step.

  /** How much of the way to the boundary a step goes, if that is near. */
  public static final double LEAST_FRACTION = 0.86;

  /** The same, if a full step is possible. */
  public static final double MOST_FRACTION = 0.96;

  /** A step aims at no less than this share of the gap, which keeps the point centred. */
  public static final double LEAST_CENTRING = 0.01;

  /** The same for a point that is still infeasible below the relative gap {@link #LATE}. */
  public static final double LATE_CENTRING = 0.25;

  /** The relative gap from which rounding in the Schur matrix starts to tell. */
  public static final double LATE = 1e-4;

  /** When time is short, the gap is held at this share of the bracket until a point is feasible. */
  public static final double SETTLING = 0.3;

  /** Gondzio's corrector leaves alone the products within this factor of the goal. */
  public static final double CENTRAL_BOX = 5;

  /** A step that reaches this far needs no corrector. */
  public static final double LONG_STEP = 0.9;

  /** A free scalar moves as if it were a non-negative one this many times its size. */
  public static final double FREE_REACH = 10;

  // The Newton system.

  /** The most conjugate-gradient steps for one direction, after the first. */
  public static final int REFINEMENTS = 8;

  /** They end once the error in each row is this share of its slack. */
  public static final double REFINED = 0.01;

  /** Without conjugate gradients they also end at a step that leaves more than this share of it. */
  public static final double REFINING = 0.9;

  /** A slack takes up an error of this share of itself, at a small cost in centrality. */
  public static final double ABSORBED = 0.3;

  /**
   * The diagonal is raised by this share, a few ulps, and tenfold while the factorisation fails.
   */
  public static final double FIRST_SHIFT = 1e-15;

  /** With a larger shift the factor is no longer a useful preconditioner. */
  public static final double LAST_SHIFT = 1e-8;

  /** Below this many rows, a second thread costs more than it saves in filling the matrix. */
  public static final int SHARED_FILL = 700;

  /** The relative gap from which the range of X starts to show. */
  public static final double CONVERGING = 0.1;

  /** A direction belongs to the range of X once the scaling has grown this much along it. */
  public static final double GROWN = 2;

  /** The most of the Schur matrix's huge part that a deflation leaves in it. */
  public static final double MOST_KEPT = 0.01;

  /** The least: with none, the rest of the matrix can be singular. */
  public static final double LEAST_KEPT = 1e-12;

  // The rows that are held.

  /** Rows join only below this relative gap. Before, the point says little of which are needed. */
  public static final double JOINING_GAP = 100;

  /** The same where points can be lifted, and so need not be kept near every row from early on. */
  public static final double LIFTED_JOINING_GAP = 5;

  /**
   * Rows join early, while their slack is positive but below this share of their neighbours', so
   * that a point comes to meet them all. Where points can be lifted, only broken rows join.
   */
  public static final double NEAR_ROW = 1;

  /** A row joins with a multiplier this many times below its neighbours', which disturbs little. */
  public static final double LIGHT_ROW = 3;

  /** The rows grow by at most this share in an iteration. */
  public static final double ROW_GROWTH = 0.1;

  /** A row may leave once its multiplier is this many times below its neighbours'. */
  public static final double IDLE_ROW = 30;

  // The chain.

  /** A dense iteration of fewer operations, some 5 ms, is not worth replacing. */
  public static final double CHAIN_FROM = 2e8;

  /** A chain takes more iterations, so each must cost less than this share of a dense one. */
  public static final double CHAIN_GAIN = 0.5;

  /** Cuts are considered at every so many coordinates. */
  public static final int CELL = 8;

  /** Cells grow by as much again at each multiple of this order, as their cost is quadratic. */
  public static final int FINE_ORDER = 5000;

  /** A block has at most this many cells, far more than ever pays. */
  public static final int MOST_CELLS = 24;

  /** This many vectors across a cut, in one direction, make 2,000 links. A chain ends there. */
  public static final int MOST_STATES = 64;

  /** A distance belongs to the band if it has this share of the rows of the commonest one. */
  public static final double IN_BAND = 0.75;

  private Tuning() {}
}
