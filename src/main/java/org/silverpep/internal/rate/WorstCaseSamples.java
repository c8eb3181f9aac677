package org.silverpep.internal.rate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.silverpep.internal.form.Name;
import org.silverpep.internal.form.Vec;
import org.silverpep.internal.linalg.Axes;
import org.silverpep.internal.linalg.Vectors;
import org.silverpep.internal.presolve.Shifted;
import org.silverpep.internal.presolve.ShiftedSample;
import org.silverpep.internal.presolve.Valuation;
import org.silverpep.internal.witness.AffinePieces;
import org.silverpep.internal.witness.PieceProx;

/** A solution of the SDP as vectors: x0, and the affine minorants behind f and h. */
final class WorstCaseSamples {
  /** A sample of a convex function in a solution: {@code height + <slope, . - at>}. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Minorant(int sample, double[] slope, double[] at, double height) {}

  private final double[] start;
  private final List<Minorant> smooth;
  private final List<Minorant> proximable;

  /** The solution's bound on h at x0, which has no minorant; NaN if there is none. */
  private final double startHeight;

  WorstCaseSamples(
      double[] start, List<Minorant> smooth, List<Minorant> proximable, double startHeight) {
    this.startHeight = startHeight;
    this.start = start;
    this.smooth = smooth;
    this.proximable = proximable;
  }

  /** Returns the vectors of a solution, which need not be feasible. */
  static WorstCaseSamples of(Shifted problem, Vec start, Valuation solution) {
    return new WorstCaseSamples(
        solution.embed(problem.coordinates(start).rounded()),
        minorants(problem.pieces(Formulation.SMOOTH), solution),
        minorants(problem.pieces(Formulation.PROXIMABLE), solution),
        problem.pieces(Formulation.PROXIMABLE).stream()
            .filter(piece -> !piece.bounding())
            .mapToDouble(piece -> piece.height().at(solution))
            .findFirst()
            .orElse(Double.NaN));
  }

  private static List<Minorant> minorants(List<ShiftedSample> pieces, Valuation solution) {
    return pieces.stream()
        .filter(piece -> piece.number() != Name.STAR && piece.bounding())
        .map(
            piece ->
                new Minorant(
                    piece.number(),
                    solution.embed(piece.slope().rounded()),
                    solution.embed(piece.at().rounded()),
                    piece.height().at(solution)))
        .toList();
  }

  int dimension() {
    return start.length;
  }

  /** Drops f's minorants before the steps up to this length, which its next ones nearly repeat. */
  WorstCaseSamples withoutStepsUpTo(double length, double[] steps) {
    List<Minorant> kept = new ArrayList<>(smooth);
    kept.removeIf(
        piece ->
            piece.sample() < Math.min(steps.length, smooth.size() - 1)
                && Math.abs(steps[piece.sample()]) <= length);
    return new WorstCaseSamples(start, kept, proximable, startHeight);
  }

  /**
   * Adds the flattest minorant that lifts h at the mean of the iterates to the mean of its values,
   * less a margin, and stays below every sample. If there is none, the run will show it.
   *
   * @param visits the weight in the mean of x0 and of each later point
   * @param near whether the minimiser is a sample
   */
  WorstCaseSamples raisedAtMean(int[] visits, boolean near, double margin) {
    int d = start.length;
    List<Minorant> points = new ArrayList<>(proximable);
    if (!Double.isNaN(startHeight)) {
      points.add(new Minorant(0, new double[d], start, startHeight));
    }
    double count = Arrays.stream(visits).sum();
    double[] mean = new double[d];
    double height = -margin;
    for (Minorant point : points) {
      Vectors.add(visits[point.sample()] / count, point.at(), mean);
      height += visits[point.sample()] / count * point.height();
    }
    if (near) {
      points.add(new Minorant(Name.STAR, new double[d], new double[d], 0));
    }
    List<double[]> conditions = new ArrayList<>();
    for (Minorant point : points) {
      double[] row = Arrays.copyOf(point.at(), d + 1);
      Vectors.add(-1, mean, 0, row, 0, d);
      row[d] = height - point.height();
      conditions.add(row);
    }
    double[] slope = PieceProx.normal(AffinePieces.of(conditions, d), new double[d]);
    Arrays.setAll(slope, k -> -slope[k]);
    List<Minorant> raised = new ArrayList<>(proximable);
    raised.add(new Minorant(visits.length, slope, mean, height));
    return new WorstCaseSamples(start, smooth, raised, startHeight);
  }

  /** Returns what finds the axes along which the vectors lie. */
  Axes axes() {
    Axes axes = new Axes(start.length);
    axes.add(start, Vectors.dot(start, start));
    for (List<Minorant> pieces : List.of(smooth, proximable)) {
      for (Minorant piece : pieces) {
        // Each sample counts alike, however far the iterates have grown or shrunk.
        double size =
            Vectors.dot(piece.at(), piece.at()) + Vectors.dot(piece.slope(), piece.slope());
        axes.add(piece.at(), size);
        axes.add(piece.slope(), size);
      }
    }
    return axes;
  }

  /** Returns these samples projected on some axes. */
  WorstCaseSamples along(List<double[]> axes) {
    return new WorstCaseSamples(
        Axes.project(start, axes), project(smooth, axes), project(proximable, axes), startHeight);
  }

  private static List<Minorant> project(List<Minorant> pieces, List<double[]> axes) {
    return pieces.stream()
        .map(
            p ->
                new Minorant(
                    p.sample(),
                    Axes.project(p.slope(), axes),
                    Axes.project(p.at(), axes),
                    p.height()))
        .toList();
  }

  /**
   * Returns the interpolated problem. With a positive tilt, for a solution that has no minimiser, a
   * further coordinate with that slope leads down to one far away.
   */
  WitnessCandidate interpolate(double mu, double tilt) {
    double highest = 0;
    for (List<Minorant> pieces : List.of(smooth, proximable)) {
      for (Minorant piece : pieces) {
        highest = Math.max(highest, intercept(piece));
      }
    }
    double[] from = Arrays.copyOf(start, start.length + (tilt > 0 ? 1 : 0));
    if (tilt > 0) {
      from[start.length] = highest / tilt;
    }
    return WitnessCandidate.ofPieces(
        mu, rows(smooth, tilt, highest), rows(proximable, tilt, highest), from);
  }

  private static double intercept(Minorant piece) {
    return piece.height() - Vectors.dot(piece.slope(), piece.at());
  }

  private List<double[]> rows(List<Minorant> pieces, double tilt, double highest) {
    List<double[]> rows = new ArrayList<>();
    for (Minorant piece : pieces) {
      double[] row = Arrays.copyOf(piece.slope(), start.length + (tilt > 0 ? 2 : 1));
      row[start.length] = tilt;
      row[row.length - 1] = intercept(piece) - (tilt > 0 ? highest : 0);
      rows.add(row);
    }
    return rows;
  }
}
