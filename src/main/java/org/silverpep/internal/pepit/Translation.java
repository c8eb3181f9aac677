package org.silverpep.internal.pepit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.silverpep.internal.form.Expr;
import org.silverpep.internal.form.Family;
import org.silverpep.internal.form.Form;
import org.silverpep.internal.form.FormBuilder;
import org.silverpep.internal.form.Name;
import org.silverpep.internal.form.Row;
import org.silverpep.internal.form.Vec;
import org.silverpep.internal.pepit.ConstraintRoles.Found;
import org.silverpep.internal.pepit.Factoriser.Product;
import org.silverpep.internal.pepit.PepitProblem.Constraint;
import org.silverpep.internal.pepit.PepitProblem.Heuristic;
import org.silverpep.internal.pepit.PepitProblem.Sample;
import org.silverpep.internal.pepit.Symmetries.Idle;
import org.silverpep.internal.presolve.Shifted;

/** PEPit's problem as the form that the builder would have made of it. */
final class Translation {
  /** The most rank that is looked for in a pair's row. The usual classes have 2. */
  private static final int PAIR_RANK = 8;

  /**
   * The same in other rows. They are few, and in a potential further pivots magnify the rounding.
   */
  private static final int SINGLE_RANK = 2;

  final PepitProblem problem;
  final ConstraintRoles roles;
  final Form form;

  /** The objective is the least of these. */
  final List<Expr> metrics;

  private final FormBuilder builder = new FormBuilder();
  private final ChangeOfBasis vectors;
  private final ChangeOfBasis scalars;
  private final List<Vec> basis = new ArrayList<>();
  private final Map<ExpandedSum, Vec> known = new HashMap<>();

  /** The equations among the constraints, by their keys. */
  private final Map<List<Long>, List<ExpandedSum>> equations;

  /** How many samples, rows and metrics hold each of the form's vectors. */
  private final int[] uses;

  static Translation of(PepitProblem problem) {
    ConstraintRoles roles = new ConstraintRoles(problem);
    Translation whole = new Translation(problem, roles, new Idle());
    Idle idle = Symmetries.idle(Shifted.of(whole.form), problem);
    return idle.equals(new Idle()) ? whole : new Translation(problem, roles, idle);
  }

  /** Translates, with some of the form's unknowns set to zero. */
  private Translation(PepitProblem problem, ConstraintRoles roles, Idle idle) {
    this.problem = problem;
    this.roles = roles;
    vectors = new ChangeOfBasis(problem.vectors());
    scalars = new ChangeOfBasis(problem.scalars());
    uses = new int[problem.vectors()];
    equations =
        problem.constraints().stream()
            .filter(Constraint::equality)
            .map(Constraint::excess)
            .collect(Collectors.groupingBy(sum -> sum.keys().boxed().toList()));
    BitSet points = SampleGuesses.points(problem);
    for (int k = 0; k < problem.vectors(); k++) {
      basis.add(points.get(k) ? builder.point() : builder.vector());
    }
    for (int j = 0; j < problem.scalars(); j++) {
      Expr unused = builder.scalar();
    }
    chooseUnknowns(points);
    idle.vectors().stream().forEach(k -> vectors.replace(k, ExpandedSum.ZERO));
    idle.scalars().stream().forEach(j -> scalars.replace(j, ExpandedSum.ZERO));
    roles.rows.forEach(
        (r, name) -> {
          Constraint constraint = problem.constraints().get(r);
          int rank = name.j() == Name.NONE ? SINGLE_RANK : PAIR_RANK;
          builder.add(new Row(name, expression(constraint.excess(), rank), constraint.equality()));
        });
    IntStream.range(0, problem.matrices().size()).forEach(this::addMatrix);
    metrics = metrics();
    List<Expr> goals = goals();
    addFamilies();
    form = builder.maximise(goals);
  }

  private void chooseUnknowns(BitSet points) {
    roles.definitions.forEach(
        (r, j) -> {
          ExpandedSum equation = problem.constraints().get(r).excess();
          scalars.replace(j, equation.only(key -> key != j).over(-equation.get(j)));
        });
    List<Sample> samples =
        roles.families.stream().flatMap(found -> found.pairs().samples().stream()).toList();
    vectors.isolate(samples.stream().map(Sample::gradient).toList(), k -> !points.get(k));
    scalars.isolate(samples.stream().map(Sample::value).toList(), j -> true);
  }

  private List<Expr> metrics() {
    if (roles.metrics.isEmpty()) {
      return List.of(expression(problem.objective()));
    }
    return roles.metrics.stream()
        .map(r -> expression(problem.objective().plus(-1, problem.constraints().get(r).excess())))
        .toList();
  }

  private List<Expr> goals() {
    Heuristic heuristic = problem.heuristic();
    if (heuristic == null) {
      return metrics;
    }
    for (int k = 0; k < metrics.size(); k++) {
      Expr shortfall = metrics.get(k).times(-1).plus(heuristic.floor());
      builder.add(new Row(new Name("floor", k, Name.NONE), shortfall, false));
    }
    return List.of(expression(heuristic.cost()).times(-1));
  }

  /** Returns the name of the row for one entry of a matrix. */
  static Name entry(int matrix, int i, int j) {
    return new Name("m" + matrix, i, j);
  }

  /** The rows (i, j) make the symmetric part a Gram matrix, and the rows (j, i) the rest zero. */
  private void addMatrix(int m) {
    List<List<ExpandedSum>> matrix = problem.matrices().get(m);
    List<Vec> factors = Stream.generate(builder::vector).limit(matrix.size()).toList();

    for (int i = 0; i < matrix.size(); i++) {
      for (int j = i; j < matrix.size(); j++) {
        Expr gram = Expr.product(factors.get(i), factors.get(j));
        ExpandedSum mean = matrix.get(i).get(j).plus(1, matrix.get(j).get(i)).over(2);
        builder.add(new Row(entry(m, i, j), expression(mean).plus(-1, gram), true));
        ExpandedSum skew = matrix.get(j).get(i).plus(-1, matrix.get(i).get(j));
        if (skew.size() > 0 && !isStated(skew)) {
          builder.add(new Row(entry(m, j, i), expression(skew), true));
        }
      }
    }
  }

  /** Returns whether an equation is a multiple of one of the constraints. */
  private boolean isStated(ExpandedSum equation) {
    return equations.getOrDefault(equation.keys().boxed().toList(), List.of()).stream()
        .anyMatch(
            other ->
                new ExpandedSum.Builder()
                    .add(1, equation)
                    .add(-equation.weight(0) / other.weight(0), other)
                    .cancels(1));
  }

  private void addFamilies() {
    for (Found found : roles.families) {
      for (Sample sample : found.pairs().samples()) {
        count(vectors.image(sample.x()));
        count(vectors.image(sample.gradient()));
      }
    }
    for (Found found : roles.families) {
      List<Family.Probe> probes = new ArrayList<>();
      Map<List<ExpandedSum>, Sample> first = new HashMap<>();
      for (int k = 0; k < found.numbers().size(); k++) {
        Sample sample = found.pairs().samples().get(k);
        Sample twin = first.putIfAbsent(List.of(sample.x(), sample.value()), sample);
        int own = vectors.image(sample.gradient()).sole();
        if (twin != null && own >= 0 && uses[own] == 1) {
          // Asked for a value, PEPit takes a second subgradient. The first will do as well.
          vectors.replace(own, vectors.image(twin.gradient()));
        } else {
          probes.add(
              new Family.Probe(
                  found.numbers().get(k),
                  vector(sample.x()),
                  vector(sample.gradient()),
                  expression(sample.value())));
        }
      }
      builder.add(new Family(found.name(), found.pairs().curvature(), false, false, probes));
    }
  }

  private void count(ExpandedSum image) {
    image.keys().forEach(key -> uses[(int) key]++);
  }

  /** Returns one of PEPit's vectors in the form. */
  Vec vector(ExpandedSum vector) {
    return known.computeIfAbsent(
        vectors.image(vector),
        image -> {
          count(image);
          return Vec.sum(
              image.keys().mapToDouble(image::get).toArray(),
              image.keys().mapToObj(key -> basis.get((int) key)).toList());
        });
  }

  /** Returns one of PEPit's expressions in the form. */
  Expr expression(ExpandedSum sum) {
    return expression(sum, SINGLE_RANK);
  }

  private Expr expression(ExpandedSum sum, int rank) {
    List<Expr.Product> products = new ArrayList<>();
    for (Product product : Factoriser.products(sum, rank)) {
      products.add(
          new Expr.Product(product.weight(), vector(product.left()), vector(product.right())));
    }
    ExpandedSum linear = scalars.image(sum.only(key -> !ExpandedSum.isProduct(key)));
    List<Expr.Scalar> terms =
        linear
            .keys()
            .filter(ExpandedSum::isUnknown)
            .mapToObj(key -> new Expr.Scalar(linear.get(key), (int) key))
            .toList();
    return new Expr(products, terms, linear.get(ExpandedSum.CONSTANT));
  }
}
