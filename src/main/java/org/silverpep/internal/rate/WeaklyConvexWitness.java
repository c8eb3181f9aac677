package org.silverpep.internal.rate;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.silverpep.internal.form.Expr;
import org.silverpep.internal.form.Family.Probe;
import org.silverpep.internal.form.Name;
import org.silverpep.internal.form.Vec;
import org.silverpep.internal.linalg.Axes;
import org.silverpep.internal.linalg.Vectors;
import org.silverpep.internal.presolve.Shifted;
import org.silverpep.internal.presolve.Valuation;
import org.silverpep.internal.run.Deadline;

/**
 * The largest weakly convex function through the samples of a solution. Each sample bounds f from
 * above by a parabola {@code depth + |x - vertex|^2 / 2}, and this f is least at the lowest vertex.
 */
final class WeaklyConvexWitness {
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Parabola(double[] vertex, double depth) {}

  private final double mu;
  private final double[] start;
  private final List<Parabola> parabolas = new ArrayList<>();

  WeaklyConvexWitness(
      double mu, Vec start, Collection<Probe> samples, Shifted problem, Valuation solution) {
    this.mu = mu;
    this.start = solution.embed(problem.coordinates(start).rounded());
    for (Probe sample : samples) {
      Vec gradient = Objects.requireNonNull(sample.gradient());
      double depth =
          problem.line(sample.value().plus(-0.5, Expr.product(gradient, gradient))).at(solution);
      // x* comes first, and stays the lowest whatever the rounding.
      parabolas.add(
          new Parabola(
              solution.embed(problem.coordinates(sample.x().plus(-1, gradient)).rounded()),
              sample.number() == Name.STAR ? 0 : Math.max(0, depth)));
    }
  }

  /** Returns the function in as few dimensions as pass a test, or else in all. */
  WitnessCandidate reduced(Predicate<WitnessCandidate> suffices, Deadline deadline) {
    Axes axes = new Axes(start.length);
    axes.add(start, Vectors.dot(start, start));
    parabolas.forEach(p -> axes.add(p.vertex(), Vectors.dot(p.vertex(), p.vertex())));
    return along(axes.fewest(kept -> suffices.test(along(kept)), deadline));
  }

  /** With r = 1 - mu, a parabola is |x|^2 / 2 less r times the envelope of one affine piece. */
  private WitnessCandidate along(List<double[]> axes) {
    double range = 1 - mu;
    List<double[]> pieces = new ArrayList<>();
    for (Parabola parabola : parabolas) {
      double[] vertex = Axes.project(parabola.vertex(), axes);
      double[] piece = new double[vertex.length + 1];
      Vectors.add(1 / range, vertex, 0, piece, 0, vertex.length);
      piece[vertex.length] =
          (mu * Vectors.dot(vertex, vertex) / (2 * range) - parabola.depth()) / range;
      pieces.add(piece);
    }
    Parabola lowest =
        parabolas.stream().min(Comparator.comparingDouble(Parabola::depth)).orElseThrow();
    return new WitnessCandidate(
        mu,
        pieces,
        List.of(),
        false,
        Axes.project(start, axes),
        Axes.project(lowest.vertex(), axes));
  }
}
