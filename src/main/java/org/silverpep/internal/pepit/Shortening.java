package org.silverpep.internal.pepit;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.silverpep.internal.certify.Realisation;
import org.silverpep.internal.certify.SolvedModel;
import org.silverpep.internal.form.Expr;
import org.silverpep.internal.form.Form;
import org.silverpep.internal.form.Vec;
import org.silverpep.internal.presolve.Units;
import org.silverpep.internal.run.SolveContext;

/**
 * Trades a worst case that has huge vectors for one that has not. A vector that can grow at no cost
 * does so in the solver. PEPit takes its points from the Gram matrix in doubles, and would lose the
 * digits of all the others.
 */
final class Shortening {
  /** Squares up to this many units leave PEPit ten digits. */
  private static final double HARMLESS = 1e5;

  /** How many roundings of the largest square PEPit's points are taken to be off. */
  private static final double ROUNDINGS = 10;

  /** The second solve may take this long, and twice as long as the first besides. */
  private static final int SPARE_SECONDS = 10;

  private Shortening() {}

  static PrimalSolution of(Translation translation, SolvedModel solved, Realisation worst) {
    PrimalSolution point = PrimalSolution.of(translation, worst);
    double longest =
        IntStream.range(0, point.gram().size())
            .mapToDouble(k -> point.gram().get(k)[k])
            .max()
            .orElse(0);
    return longest > HARMLESS * statedSquare(translation.problem)
        ? PrimalSolution.of(translation, shortened(solved, worst))
        : point;
  }

  /** Returns the least square that a constraint sets against a constant, such as R^2, or else 0. */
  private static double statedSquare(PepitProblem problem) {
    return problem.constraints().stream()
        .map(PepitProblem.Constraint::excess)
        .flatMapToDouble(
            sum ->
                sum.keys()
                    .filter(ExpandedSum::isProduct)
                    .mapToDouble(key -> Math.abs(sum.get(ExpandedSum.CONSTANT) / sum.get(key))))
        .filter(square -> square > 0)
        .min()
        .orElse(0);
  }

  /** Returns the worst case itself if it is short, or if a short one would be the less accurate. */
  private static Realisation shortened(SolvedModel solved, Realisation worst) {
    Expr size = size(solved);
    double squares = worst.of(size);
    double scale = Math.abs(worst.metric());
    SolveContext context = solved.context();
    if (!(squares > HARMLESS) || context.stop()) {
      return worst;
    }
    double tolerance = context.options().tolerance();
    Form form = solved.form();
    List<Expr> charged =
        form.metrics().stream().map(metric -> metric.plus(-tolerance * scale, size)).toList();
    Form penalised =
        new Form(
            form.vectors(),
            form.points(),
            form.scalars(),
            form.nonNegative(),
            form.rows(),
            form.families(),
            charged,
            form.relaxations());
    double noise = ROUNDINGS * Math.ulp(1.0) * squares;
    Duration patience = Duration.ofSeconds(SPARE_SECONDS + 2 * (long) solved.seconds());
    SolveContext aside =
        new SolveContext(context.aside(tolerance).options().withTimeLimit(patience));
    Realisation shorter = SolvedModel.solve(penalised, aside).worstCase().orElse(worst);
    double loss =
        worst.metric() - form.metrics().stream().mapToDouble(shorter::of).min().orElseThrow();
    boolean better =
        shorter.of(size) < squares && loss <= Math.max(ROUNDINGS * tolerance, noise) * scale;
    if (better ? loss > ROUNDINGS * tolerance * scale : noise > ROUNDINGS * tolerance) {
      context.note(
          better
              ? "the worst case is approached by ever longer vectors, so its points stop a little short of the bracket"
              : "the worst case has very long vectors, so PEPit's values of its points lose digits; the bracket does not");
    }
    return better ? shorter : worst;
  }

  /** Returns the mean square of the basis vectors, each in the unit that the presolve gives it. */
  private static Expr size(SolvedModel solved) {
    double[] units = Units.of(solved.shifted()).scale(1, true).lengths;
    int count = solved.form().vectors();
    List<Expr.Product> squares = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      Vec vector = Vec.basis(k);
      double[] coordinates = solved.shifted().coordinates(vector).rounded();
      double unit = 0;
      for (int c = 0; c < coordinates.length; c++) {
        unit += Math.pow(coordinates[c] * units[c], 2);
      }
      if (unit > 0) {
        squares.add(new Expr.Product(1 / (unit * count), vector, vector));
      }
    }
    return new Expr(squares, List.of(), 0);
  }
}
