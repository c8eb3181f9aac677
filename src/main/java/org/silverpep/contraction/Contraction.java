package org.silverpep.contraction;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.silverpep.proof.ContractionCertificate;

/**
 * What a Lyapunov function shows of a period that is repeated for ever: after k periods the metric
 * is at most {@link #constant} times {@link #factor} to the power k, for every k from 1. The
 * numbers are computed numerically; {@link #certificate} proves them.
 *
 * <pre>{@code
 * Contraction c = Analysis.of(Schedules.of(1.5, 4.9, 1.5)).metric(Metric.DISTANCE).mu(0.02).contraction();
 * }</pre>
 */
public interface Contraction {
  /** How well the least factor, or the total, is known. What is reported holds in any case. */
  enum Status {
    /** To the tolerance. */
    OPTIMAL,
    /** To a relative 1e-5. */
    NEAR_OPTIMAL,
    /** Less well, as some solves gave no answer. */
    INACCURATE,
    /** Less well, as the time ran out or the search was cancelled. */
    TIME_LIMIT,
    /** No Lyapunov function of the period's state gives what was asked for. */
    UNBOUNDED
  }

  /** What is known of the method in the long run. */
  enum Convergence {
    /** The factor is below 1, or the total is finite. */
    CONVERGES,
    /** A real function attains a factor above 1. */
    DIVERGES,
    /** No proof of convergence was found, and no run that diverges. */
    UNKNOWN
  }

  /** Returns how well the result is known. */
  Status status();

  /** Returns what is known of the method in the long run. */
  Convergence convergence();

  /** Returns the factor of one period; infinity if there is none, as for a method at mu = 0. */
  double factor();

  /** Returns the constant that holds with the factor, in the setting's units, or infinity. */
  double constant();

  /** Returns the factor per step. A model's period counts as one step. */
  double perStep();

  /** Returns a factor below which no Lyapunov function of the period's state proves any. */
  double lower();

  /** Returns the largest factor that a real function was found to reach; empty for a model. */
  OptionalDouble attained();

  /** Returns whether the attained factor meets the factor, to the tolerance or to 1e-5. */
  boolean tight();

  /**
   * Returns a bound on the sum of the metric over the ends of all periods, or infinity. It is
   * sought for a method at mu = 0, and for a model that has no factor below 1.
   */
  double total();

  /**
   * Returns the Lyapunov function, as the weight of each term, such as {@code |x|^2}, {@code <x,
   * g>} or {@code f}. It is that of the total if there is one, and empty if nothing was found.
   */
  Map<String, Double> lyapunov();

  /**
   * Returns the fewest steps, in whole periods, from which the metric at the end of each period is
   * shown to be at most this share of the initial quantity. If there is only a total, it is the
   * best of those ends that is so small. It takes further solves, as a larger factor may get there
   * first.
   */
  OptionalLong stepsNeeded(double accuracy);

  /**
   * Returns a proof of the {@link #lyapunov} function's claim that has passed the exact check.
   *
   * @throws org.silverpep.proof.ProofException if none is found, with the reason
   * @throws java.util.concurrent.CancellationException if the time limit passes first
   */
  ContractionCertificate certificate();
}
