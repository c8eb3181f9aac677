package org.silverpep.internal.pepit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.form.Expr;
import org.silverpep.internal.form.Family;
import org.silverpep.internal.form.Form;
import org.silverpep.internal.form.FormBuilder;
import org.silverpep.internal.form.Name;
import org.silverpep.internal.form.Period;
import org.silverpep.internal.form.Row;
import org.silverpep.internal.form.Vec;
import org.silverpep.internal.pepit.Factoriser.Product;
import org.silverpep.internal.pepit.PepitProblem.Constraint;
import org.silverpep.internal.pepit.PepitProblem.Heuristic;
import org.silverpep.internal.pepit.PepitProblem.Sample;
import org.silverpep.internal.pepit.RecoveredFamily.Shape;
import org.silverpep.internal.pepit.RemovedRounding.Kind;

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
  final @Nullable Period period;
  final RemovedRounding rounding = new RemovedRounding();

  /** The objective is the least of these. */
  final List<Expr> metrics;

  private final FormBuilder builder = new FormBuilder();
  private final ChangeOfBasis vectors;
  private final ChangeOfBasis scalars;
  private final List<Vec> basis = new ArrayList<>();
  private final Map<ExpandedSum, Vec> known = new HashMap<>();

  private final MatrixSymmetry symmetry;

  /** How many samples, rows and metrics hold each of the form's vectors. */
  private final int[] uses;

  Translation(PepitProblem problem) {
    this.problem = problem;
    if (problem.rounded()) {
      rounding.add(Kind.SUMS);
    }
    roles = new ConstraintRoles(problem, rounding);
    vectors = new ChangeOfBasis(problem.vectors(), rounding);
    scalars = new ChangeOfBasis(problem.scalars(), rounding);
    uses = new int[problem.vectors()];
    symmetry = new MatrixSymmetry(problem, rounding);
    BitSet points = SampleGuesses.points(problem);
    for (int k = 0; k < problem.vectors(); k++) {
      basis.add(points.get(k) ? builder.point() : builder.vector());
    }
    for (int j = 0; j < problem.scalars(); j++) {
      Expr unused = builder.scalar();
    }
    chooseUnknowns(points);
    roles.rows.forEach(this::addRow);
    IntStream.range(0, problem.matrices().size())
        .filter(m -> !roles.hessians.containsKey(m))
        .forEach(this::addMatrix);
    metrics = statedMetrics().stream().map(this::expression).toList();
    List<Expr> goals = goals();
    period = problem.period() == null ? null : period(problem.period());
    addFamilies();
    form = builder.maximise(goals);
  }

  private void chooseUnknowns(BitSet points) {
    roles.definitions.forEach(
        (r, j) -> {
          ExpandedSum equation = problem.constraints().get(r).excess();
          scalars.replace(j, equation.only(key -> key != j), -equation.get(j));
        });
    List<Sample> samples =
        roles.families.stream().flatMap(family -> family.samples().stream()).toList();
    scalars.isolate(samples.stream().map(Sample::value).toList(), j -> true);
    Symmetries symmetries = new Symmetries(problem, roles.families, written(), scalars);
    symmetries.idleVectors(rounding).forEach(k -> vectors.replace(k, ExpandedSum.ZERO));
    symmetries.idleScalars(rounding).forEach(j -> scalars.replace(j, ExpandedSum.ZERO));
    vectors.isolate(samples.stream().map(Sample::gradient).toList(), k -> !points.get(k));
  }

  /** Returns the expressions that belong to no family. */
  private List<ExpandedSum> written() {
    List<ExpandedSum> written = new ArrayList<>();
    roles.rows.keySet().forEach(r -> written.add(problem.constraints().get(r).excess()));
    for (int m = 0; m < problem.matrices().size(); m++) {
      if (!roles.hessians.containsKey(m)) {
        problem.matrices().get(m).forEach(written::addAll);
      }
    }
    written.addAll(statedMetrics());
    Stream.ofNullable(problem.heuristic()).forEach(heuristic -> written.add(heuristic.cost()));
    Stream.ofNullable(problem.period()).forEach(carried -> written.addAll(carried.expressions()));
    return written;
  }

  private void addRow(int r, Name name) {
    Constraint constraint = problem.constraints().get(r);
    List<Product> products = roles.restated.get(r);
    Expr excess =
        products != null
            ? expression(products, constraint.excess())
            : expression(constraint.excess(), name.j() == Name.NONE ? SINGLE_RANK : PAIR_RANK);
    builder.add(new Row(name, excess, constraint.equality()));
  }

  private Period period(PepitProblem.Carried carried) {
    Set<String> initial = new LinkedHashSet<>();
    for (Constraint condition : carried.initial()) {
      Name name = new Name("initial condition", initial.size(), Name.NONE);
      builder.add(new Row(name, expression(condition.excess()), condition.equality()));
      initial.add(name.toString());
    }
    return new Period(state(carried.before()), state(carried.after()), carried.names(), initial);
  }

  private Period.State state(PepitProblem.State state) {
    return new Period.State(
        state.vectors().stream().map(this::vector).toList(),
        state.values().stream().map(this::expression).toList());
  }

  private List<ExpandedSum> statedMetrics() {
    if (roles.metrics.isEmpty()) {
      return List.of(problem.objective());
    }
    return roles.metrics.stream()
        .map(r -> problem.objective().minus(problem.constraints().get(r).excess()))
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

  /** The rows (i, j) make the symmetric part a Gram matrix, and the rows (j, i) the rest zero. */
  private void addMatrix(int m) {
    List<List<ExpandedSum>> matrix = problem.matrices().get(m);
    List<List<List<Product>>> products = roles.linear.matrices.get(m);
    List<Vec> factors = Stream.generate(builder::vector).limit(matrix.size()).toList();
    for (int i = 0; i < matrix.size(); i++) {
      for (int j = i; j < matrix.size(); j++) {
        ExpandedSum upper = matrix.get(i).get(j);
        ExpandedSum lower = matrix.get(j).get(i);
        Expr entry =
            products != null
                ? expression(products.get(i).get(j), ExpandedSum.ZERO)
                : expression(
                    new ExpandedSum.Builder().add(0.5, upper).add(0.5, lower).build(rounding));
        Expr gram = Expr.product(factors.get(i), factors.get(j));
        builder.add(new Row(roles.entry(m, i, j), entry.plus(-1, gram), true));
        if (products == null && !symmetry.areEqual(lower, upper)) {
          ExpandedSum skew = MatrixSymmetry.difference(lower, upper).build(rounding);
          builder.add(new Row(roles.entry(m, j, i), expression(skew), true));
        }
      }
    }
  }

  private void addFamilies() {
    for (RecoveredFamily family : roles.families) {
      for (Sample sample : family.samples()) {
        count(vectors.image(sample.x()));
        count(vectors.image(sample.gradient()));
      }
    }
    roles.families.forEach(this::addFamily);
  }

  private void addFamily(RecoveredFamily family) {
    List<Family.Probe> probes = new ArrayList<>();
    Map<List<ExpandedSum>, Sample> first = new HashMap<>();
    boolean pairs = family.shape() == Shape.PAIRS;
    for (int k = 0; k < family.numbers().size(); k++) {
      Sample sample = family.samples().get(k);
      int number = family.numbers().get(k);
      Sample twin = first.putIfAbsent(List.of(sample.x(), sample.value()), sample);
      int own = vectors.image(sample.gradient()).sole();
      if (pairs && twin != null && own >= 0 && uses[own] == 1) {
        // Asked for a value, PEPit takes a second subgradient. The first will do as well.
        vectors.replace(own, vectors.image(twin.gradient()));
      } else {
        boolean valueless = family.shape() == Shape.SYMMETRIC_OPERATOR && number != Name.STAR;
        Expr value = valueless ? builder.scalar() : expression(sample.value());
        probes.add(new Family.Probe(number, vector(sample.x()), vector(sample.gradient()), value));
      }
    }
    builder.add(new Family(family.name(), family.curvature(), !pairs, false, probes));
  }

  /** Returns the user's names for what a model only numbers, and the rounding that was removed. */
  String description() {
    StringJoiner named = new StringJoiner(", ", "Vectors: ", ".").setEmptyValue("");
    for (int k = 0; k < problem.vectors(); k++) {
      String name = UserNames.pick(problem.names().vectors(), k, "");
      ExpandedSum image = vectors.image(ExpandedSum.of(k));
      if (!name.isEmpty() && (image.size() == 0 || image.sole() == k)) {
        named.add(image.size() == 0 ? name + " is set to zero" : "v" + k + " is " + name);
      }
    }
    List<String> sentences = new ArrayList<>(List.of("A model from PEPit."));
    rounding.note().ifPresent(note -> sentences.add("T" + note.substring(1) + "."));
    sentences.addAll(roles.legend);
    sentences.add(named.toString());
    return String.join(" ", sentences).strip();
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
    return expression(Factoriser.products(sum, rank, rounding), sum);
  }

  /** Returns some products plus the scalars and the constant of a sum. */
  private Expr expression(List<Product> factored, ExpandedSum sum) {
    List<Expr.Product> products = new ArrayList<>();
    for (Product product : factored) {
      Expr term = Expr.product(vector(product.left()), vector(product.right()));
      products.addAll(term.times(product.weight()).products());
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
