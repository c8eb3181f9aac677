package org.silverpep.internal.certify;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.silverpep.internal.form.Expr;
import org.silverpep.internal.form.Form;
import org.silverpep.internal.form.Name;
import org.silverpep.internal.form.Row;
import org.silverpep.internal.form.Selection;
import org.silverpep.internal.form.Vec;
import org.silverpep.internal.linalg.Axes;
import org.silverpep.internal.linalg.Vectors;
import org.silverpep.internal.presolve.DoubleDoublePoint;
import org.silverpep.internal.presolve.PointCheck;
import org.silverpep.internal.presolve.ShiftedProgram;
import org.silverpep.internal.presolve.Units;
import org.silverpep.internal.run.Deadline;
import org.silverpep.internal.run.SolveContext;

/**
 * Looks for a worst case in few dimensions. It drops the axes that the rows do not need. If more
 * than one is left, it asks for a worst case that lies mostly along the first, and tries again: the
 * log-det heuristic of Fazel, Hindi and Boyd. The result need not have the least dimension.
 */
public final class RankReduction {
  /** The share of the metric that may go, and the most by which a row may fail beside its terms. */
  private static final double LOSS = 1e-6;

  /** Added to the squared spread along each axis, so that no direction costs without bound. */
  private static final double FLOOR = 1e-3;

  private static final int ROUNDS = 4;

  private final SolvedModel solved;
  private final SolveContext afterwards;
  private final double goal;

  private RankReduction(SolvedModel solved, SolveContext afterwards, Realisation first) {
    this.solved = solved;
    this.afterwards = afterwards;
    double reached = first.metric();
    goal =
        reached
            - LOSS * Math.abs(reached)
            - (solved.vanishes() ? solved.upper() - solved.lower() : 0);
  }

  /** Returns a worst case of low dimension, if the solve reached one at all. */
  public static Optional<Realisation> of(SolvedModel solved, SolveContext afterwards) {
    return solved
        .worstCase()
        .map(first -> new RankReduction(solved, afterwards, first).search(first));
  }

  private Realisation search(Realisation first) {
    Realisation best = first.dimension() == 1 ? first : truncated(first).orElse(first);
    Realisation latest = first;
    for (int round = 0; round < ROUNDS && best.dimension() > 1 && !afterwards.stop(); round++) {
      SolvedModel next;
      try {
        next =
            solved.again(
                flattening(first, latest, round % 2 == 0 ? 0 : best.dimension() - 1),
                afterwards.further(LOSS / 10));
      } catch (Deadline.Passed e) {
        break;
      }
      if (next.worstCase().isEmpty()) {
        break;
      }
      latest = new Realisation(solved.form(), next.shifted(), next.worstCase().get().point());
      Realisation lower = truncated(latest).orElse(best);
      best = lower.dimension() < best.dimension() ? lower : best;
    }
    return best;
  }

  private Optional<Realisation> truncated(Realisation full) {
    try {
      return truncated(full, afterwards.deadline());
    } catch (Deadline.Passed e) {
      return Optional.empty();
    }
  }

  private Optional<Realisation> truncated(Realisation full, Deadline deadline) {
    ShiftedProgram rows = full.shifted().lines(Selection.ALL, deadline);
    Units units = Units.of(full.shifted(), deadline);
    Axes axes = new Axes(full.dimension());
    for (int k = 0; k < rows.order(); k++) {
      deadline.count(2.0 * full.dimension() * full.dimension());
      double[] unit = new double[k + 1];
      unit[k] = 1;
      double[] vector = full.point().embed(unit);
      axes.add(vector, units.length(k) * units.length(k));
    }
    Realisation few =
        full.along(axes.fewest(some -> holds(full.along(some), rows, units), deadline));
    deadline.before(100.0 * rows.conditions().size());
    return holds(few, rows, units) ? Optional.of(few) : Optional.empty();
  }

  private boolean holds(Realisation candidate, ShiftedProgram rows, Units units) {
    DoubleDoublePoint point = DoubleDoublePoint.of(candidate.point(), rows.order(), rows.scalars());
    return candidate.metric() >= goal && new PointCheck(point, units).violation(rows) <= LOSS;
  }

  /**
   * Returns the form that keeps the metric, and minimises the spread across a worst case.
   *
   * @param free how many of the first axes cost next to nothing, which breaks a tie between axes
   */
  private Form flattening(Realisation first, Realisation latest, int free) {
    Form form = solved.form();
    int origin = form.points().nextSetBit(0);
    List<Vec> probes = new ArrayList<>();
    for (int k = 0; k < form.vectors(); k++) {
      Vec probe = form.points().get(k) ? Vec.basis(k).plus(-1, Vec.basis(origin)) : Vec.basis(k);
      double[] image = first.of(probe);
      if (k != origin && Vectors.dot(image, image) > 0) {
        probes.add(probe.times(Math.scalb(1.0, -Math.getExponent(Vectors.dot(image, image)) / 2)));
      }
    }
    // The axes among the probes are the eigenvectors of their Gram matrix.
    List<double[]> images = probes.stream().map(latest::of).toList();
    Axes axes = new Axes(probes.size());
    for (int c = 0; c < latest.dimension(); c++) {
      int coordinate = c;
      axes.add(images.stream().mapToDouble(image -> image[coordinate]).toArray(), 1);
    }
    List<Expr.Product> spread = new ArrayList<>();
    for (double[] axis : axes.principal(afterwards.deadline())) {
      Vec sum = Vec.sum(axis, probes);
      double[] image = latest.of(sum);
      double cost = (spread.size() < free ? FLOOR : 1) / (Vectors.dot(image, image) + FLOOR);
      spread.add(new Expr.Product(-cost, sum, sum));
    }
    List<Row> rows = new ArrayList<>(form.rows());
    for (Expr metric : form.metrics()) {
      Expr shortfall = metric.times(-1).plus((goal + first.metric()) / 2);
      rows.add(new Row(Name.of("goal " + rows.size()), shortfall, false));
    }
    return form.with(rows, form.families()).maximising(List.of(new Expr(spread, List.of(), 0)));
  }
}
