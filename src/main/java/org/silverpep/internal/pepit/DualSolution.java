package org.silverpep.internal.pepit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.silverpep.internal.certify.SolvedModel;
import org.silverpep.internal.form.Name;

/**
 * Multipliers in PEPit's convention: {@code objective - bound = sum of multiplier * constraint -
 * sum of <dual, matrix> - <residual, Gram matrix>}.
 *
 * @param multipliers one for each constraint
 * @param duals one for each matrix
 * @param residual the dual of the Gram matrix
 * @param bound what the constants of that sum add up to, in the constraints as they were given
 * @param agrees whether that is in the bracket, to within the tolerance
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record DualSolution(
    double[] multipliers,
    List<List<double[]>> duals,
    List<double[]> residual,
    double bound,
    boolean agrees) {

  static DualSolution of(Translation translation, SolvedModel solved) {
    PepitProblem problem = translation.problem;
    Map<Name, Double> named = new LinkedHashMap<>(solved.result().upper().multipliers());
    boolean rigid = translation.roles.hessians.values().stream().anyMatch(f -> f.range() == 0);
    if (named.values().removeIf(weight -> !Double.isFinite(weight)) || rigid) {
      solved
          .context()
          .note(
              "the bound is only a limit of proofs: an infinite multiplier is given as 0, so the residual matrix is not semidefinite");
    }
    solved
        .shifted()
        .signMultipliers(named)
        .forEach((row, weight) -> named.merge(row, weight, Double::sum));
    translation.roles.hessians.values().forEach(family -> moveSigns(family, named));
    double[] multipliers = multipliers(translation.roles, problem, named);

    ExpandedSum.Builder total = new ExpandedSum.Builder().add(-1, problem.objective());
    for (int r = 0; r < multipliers.length; r++) {
      total.add(multipliers[r], problem.constraints().get(r).excess());
    }
    List<List<double[]>> duals = new ArrayList<>();
    for (int m = 0; m < problem.matrices().size(); m++) {
      List<List<ExpandedSum>> matrix = problem.matrices().get(m);
      RecoveredFamily family = translation.roles.hessians.get(m);
      duals.add(
          family == null
              ? dual(translation.roles, m, matrix, named, total)
              : hessianDual(family, matrix, named, total));
    }
    // A scalar that an equation defines is in no row of the form. That equation cancels it here.
    ExpandedSum open = total.exact();
    translation.roles.definitions.forEach(
        (r, j) -> {
          ExpandedSum equation = problem.constraints().get(r).excess();
          multipliers[r] = -open.get(j) / equation.get(j);
          total.add(multipliers[r], equation);
        });
    ExpandedSum sum = total.exact();
    double[][] residual = new double[problem.vectors()][problem.vectors()];
    for (long key : sum.keys().filter(ExpandedSum::isProduct).toArray()) {
      residual[ExpandedSum.low(key)][ExpandedSum.high(key)] += sum.get(key) / 2;
      residual[ExpandedSum.high(key)][ExpandedSum.low(key)] += sum.get(key) / 2;
    }
    double bound = bound(problem, multipliers, duals);
    double slack = solved.context().options().tolerance() * Math.abs(solved.upper());
    boolean agrees = bound >= solved.lower() - slack && bound <= solved.upper() + slack;
    return new DualSolution(multipliers, duals, List.of(residual), bound, agrees);
  }

  /**
   * A quadratic's row (i, *), {@code phi_i >= 0}, follows from its rows value(i) and hessian(i, i).
   */
  private static void moveSigns(RecoveredFamily family, Map<Name, Double> named) {
    for (int i = 0; i < family.numbers().size(); i++) {
      int number = family.numbers().get(i);
      double weight = named.getOrDefault(new Name(family.name(), number, Name.STAR), 0.0);
      named.merge(family.value(i), -weight, Double::sum);
      named.merge(family.hessian(i, i), -weight / 2, Double::sum);
    }
  }

  /** Adds up the constants, as PEPit does for the value that it returns. */
  private static double bound(
      PepitProblem problem, double[] multipliers, List<List<double[]>> duals) {
    double bound = problem.objective().get(ExpandedSum.CONSTANT);
    for (int r = 0; r < multipliers.length; r++) {
      bound -= multipliers[r] * problem.constraints().get(r).excess().get(ExpandedSum.CONSTANT);
    }
    for (int m = 0; m < duals.size(); m++) {
      List<List<ExpandedSum>> matrix = problem.matrices().get(m);
      for (int i = 0; i < matrix.size(); i++) {
        for (int j = 0; j < matrix.size(); j++) {
          bound += duals.get(m).get(i)[j] * matrix.get(i).get(j).get(ExpandedSum.CONSTANT);
        }
      }
    }
    return bound;
  }

  private static double[] multipliers(
      ConstraintRoles roles, PepitProblem problem, Map<Name, Double> named) {
    double[] multipliers = new double[problem.constraints().size()];
    named.forEach(
        (row, weight) -> {
          ConstraintRoles.Source source = roles.sources.get(row);
          if (source != null && source.factor() != 0) {
            multipliers[source.constraint()] += weight / source.factor();
          }
        });
    List<Integer> metrics = roles.metrics;
    for (int k = 0; k < metrics.size(); k++) {
      multipliers[metrics.get(k)] =
          metrics.size() == 1 ? 1 : named.getOrDefault(new Name("metric", k, Name.NONE), 0.0);
    }
    return multipliers;
  }

  /** Returns a matrix's dual, and adds the matrix's rows to a total. */
  private static List<double[]> dual(
      ConstraintRoles roles,
      int m,
      List<List<ExpandedSum>> matrix,
      Map<Name, Double> named,
      ExpandedSum.Builder total) {
    double[][] dual = new double[matrix.size()][matrix.size()];
    for (int i = 0; i < dual.length; i++) {
      for (int j = i; j < dual.length; j++) {
        double weight = named.getOrDefault(roles.entry(m, i, j), 0.0);
        double skew = i == j ? 0 : named.getOrDefault(roles.entry(m, j, i), 0.0);
        dual[i][j] -= weight / 2;
        dual[j][i] -= weight / 2;
        total
            .add(weight / 2 - skew, matrix.get(i).get(j))
            .add(weight / 2 + skew, matrix.get(j).get(i));
      }
    }
    return List.of(dual);
  }

  /** The same for the matrix of a quadratic family. With mu = L it has no finite dual. */
  private static List<double[]> hessianDual(
      RecoveredFamily family,
      List<List<ExpandedSum>> matrix,
      Map<Name, Double> named,
      ExpandedSum.Builder total) {
    double[][] dual = new double[matrix.size()][matrix.size()];
    for (int i = 0; family.range() > 0 && i < dual.length; i++) {
      for (int j = 0; j < dual.length; j++) {
        double both =
            named.getOrDefault(family.hessian(i, j), 0.0)
                + named.getOrDefault(family.hessian(j, i), 0.0);
        dual[i][j] = -both / 2 / family.range() / family.range();
        total.add(-dual[i][j], matrix.get(i).get(j));
      }
    }
    return List.of(dual);
  }
}
