package org.silverpep.internal.rate;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.silverpep.analysis.Method;
import org.silverpep.analysis.Metric;
import org.silverpep.analysis.ProblemClass;
import org.silverpep.analysis.Setting;
import org.silverpep.internal.run.Deadline;
import org.silverpep.schedule.Iterate;
import org.silverpep.schedule.Schedule;
import org.silverpep.simulation.Instance;
import org.silverpep.simulation.Witness;

/** Finds real functions that reach a lower bound. Every candidate is judged by running on it. */
final class WitnessSearch {
  /** How much of the ratio a simpler witness may give up. */
  private static final double LOSS = 1e-6;

  /** Rounding at a kink can move a gradient, and so a run, by the square root of an ulp. */
  private static final double NOISE = 3e-8;

  /** The most by which a start is moved to bring a run below the upper end. */
  private static final double MOST_GIVEN_WAY = 1e-2;

  /** How far a start lies along a further coordinate that raises h there; its square is lost. */
  private static final double ASIDE = 3e-4;

  private final Question question;
  private final Schedule schedule;
  private final double[] steps;
  private final Setting setting;
  private @Nullable Supplier<WorstCaseSamples> samples;
  private @Nullable Supplier<WeaklyConvexWitness> weaklyConvex;
  private double reached;
  private @Nullable WitnessCandidate parabola;

  WitnessSearch(Question question) {
    this.question = question;
    schedule = question.schedule();
    setting = question.setting();
    steps = question.moves();
  }

  /** Takes the curvature of the worst quadratic. A flat one has no gap, so it is bent a little. */
  void acceptCurvature(double eigenvalue) {
    double bent = 1e-9 / (1 + Arrays.stream(steps).map(Math::abs).sum());
    double curvature = Math.max(eigenvalue, setting.relativeMu() > 0 ? setting.relativeMu() : bent);
    parabola =
        WitnessCandidate.ofPieces(Math.min(1, curvature), List.of(), List.of(), new double[] {1});
  }

  /** Takes a feasible solution, whose functions reach its value. */
  void accept(Supplier<WorstCaseSamples> feasible, double value) {
    if (value > reached) {
      samples = feasible;
      reached = value;
    }
  }

  /** Takes the solution for a weakly convex f. */
  void acceptWeaklyConvex(Supplier<WeaklyConvexWitness> solution) {
    weaklyConvex = solution;
  }

  /**
   * Around a very short step the solver's point is not quite feasible, and a sample may have to go.
   */
  private WorstCaseSamples runnable(WorstCaseSamples nearly, double goal) {
    double shortest = Arrays.stream(steps).map(Math::abs).min().orElseThrow();
    for (double length : new double[] {0, 1e-8, 1e-6, 1e-5, 1e-4, 1e-3, 1e-2}) {
      WorstCaseSamples candidate = nearly.withoutStepsUpTo(length, steps);
      if (shortest > 1e-2
          || ((length == 0 || shortest <= length) && ratio(interpolate(candidate, goal)) >= goal)) {
        return candidate;
      }
    }
    return nearly;
  }

  /**
   * Returns a witness to a bracket, in as few dimensions as dropping axes allows before the
   * deadline.
   */
  Witness find(double lower, double upper, Deadline deadline) {
    if (parabola != null && ratio(parabola) >= lower * (1 - 10 * LOSS)) {
      return within(parabola, upper).witness();
    }
    if (setting.problemClass() != ProblemClass.SMOOTH) {
      throw new IllegalArgumentException(
          "a witness is not available for the quadratic class, unless the rate is the maximum of a polynomial");
    }
    if (question.isRelaxed()) {
      throw new IllegalArgumentException(
          "with an h and mu below 0 the rate is an upper bound only, so it has no witness");
    }
    double goal = lower * (1 - LOSS);
    WitnessCandidate best =
        weaklyConvex == null
            ? null
            : weaklyConvex.get().reduced(found -> ratio(found) >= goal, deadline);
    // A convex f is weakly convex too.
    Question convex =
        question.with(setting.withStrongConvexity(Math.max(0, setting.strongConvexity())));
    for (WitnessCandidate line : LineInstance.worst(convex).witnesses(convex)) {
      if (best == null || ratio(best) < goal) {
        best = pastStart(line, goal);
      }
    }
    if (samples != null && (best == null || ratio(best) < goal)) {
      best = reduce(runnable(samples.get(), goal), goal, deadline);
    }
    if (best == null || !(ratio(best) >= lower * (1 - 10 * LOSS))) {
      throw new IllegalArgumentException(
          "no witness was found whose run reaches the lower bound; solve with the ipm solver");
    }
    return within(
            setting.method() == Method.PROJECTED && !best.projects() ? lift(best) : best, upper)
        .witness()
        .measuredAt(question.iterate())
        .withStart(setting.countsStart());
  }

  /** Where x0 competes for the best iterate, h is raised there until it loses. */
  private WitnessCandidate pastStart(WitnessCandidate found, double rate) {
    if (!question.countsStart()
        || !StartingPointRate.needsZeroH(setting)
        || found.polyhedron()
        || ratio(found) >= rate) {
      return found;
    }
    if (setting.metric() == Metric.GRADIENT) {
      // Only the slope of h must be large. Its value counts in an initial gap.
      double slope = 2 * Math.sqrt(rate) + 1;
      return found.raisedAtStart(ASIDE * ASIDE * Math.min(1, steps[0]) / slope, slope);
    }
    return found.raisedAtStart(ASIDE, Math.max(2 * rate / ASIDE, ASIDE * (1 + 2 / steps[0])));
  }

  /**
   * An exact run stays below the upper end. Where rounding lifts one above, the start gives way.
   */
  private WitnessCandidate within(WitnessCandidate found, double upper) {
    for (double share = 0; share < MOST_GIVEN_WAY; share = Math.max(NOISE, 2 * share)) {
      WitnessCandidate moved = found.nearer(share);
      if (ratio(moved) <= upper) {
        return moved;
      }
    }
    throw new IllegalArgumentException(
        "no witness was found whose run in floating point stays below the upper bound");
  }

  private WitnessCandidate reduce(WorstCaseSamples full, double goal, Deadline deadline) {
    List<double[]> kept = full.axes().fewest(axes -> reaches(full, axes, goal), deadline);
    return interpolate(kept.size() == full.dimension() ? full : full.along(kept), goal);
  }

  private boolean reaches(WorstCaseSamples full, List<double[]> axes, double goal) {
    return ratio(interpolate(full.along(axes), goal)) >= goal;
  }

  private WitnessCandidate interpolate(WorstCaseSamples candidate, double rate) {
    // The tilt changes the run by its square times the sum of the steps.
    double tilt = 3e-5 * Math.sqrt(Math.min(1, rate) / (1 + schedule.sum()));
    boolean near = Formulation.hasNearMinimiser(setting);
    WorstCaseSamples complete =
        question.iterate() == Iterate.AVERAGE
                && question.composite()
                && setting.metric() == Metric.GAP
            ? candidate.raisedAtMean(question.visits(), near, rate * LOSS / 4)
            : candidate;
    return pastStart(complete.interpolate(setting.relativeMu(), near ? 0 : tilt), rate);
  }

  /** A steeper lift is closer to the prox, until rounding takes over and the error grows again. */
  private WitnessCandidate lift(WitnessCandidate proximal) {
    double goal = ratio(proximal);
    WitnessCandidate best = proximal.lift(10);
    for (double multiple = 20;
        multiple < 1e7 && !(Math.abs(ratio(best) - goal) <= LOSS * goal);
        multiple *= 2) {
      WitnessCandidate lifted = proximal.lift(multiple);
      double ratio = ratio(lifted);
      if (ratio <= goal && goal - ratio < Math.abs(ratio(best) - goal)) {
        best = lifted;
      }
    }
    return best;
  }

  /** Returns the final metric over the initial quantity, or 0 if the run fails. */
  private double ratio(WitnessCandidate candidate) {
    try {
      double ratio = ratio(candidate.witness());
      return Double.isFinite(ratio) ? ratio : 0;
    } catch (IllegalArgumentException e) {
      return 0; // A candidate can start at its minimiser, or be lost in rounding.
    }
  }

  double ratio(Witness witness) {
    return Instance.of(witness)
        .run(schedule, question.iterate())
        .withStart(setting.countsStart())
        .ratio(Quantities.of(setting.metric()), Quantities.of(setting.initial()));
  }
}
