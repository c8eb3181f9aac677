package org.silverpep.internal.exact.form;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.form.Evaluator;
import org.silverpep.internal.form.Expr;
import org.silverpep.internal.form.Family;
import org.silverpep.internal.form.Form;
import org.silverpep.internal.form.Name;
import org.silverpep.internal.form.Row;
import org.silverpep.internal.form.Vec;
import org.silverpep.internal.run.Deadline;

/** The rows of a form by name, in its own unknowns and with no rounding. */
public final class ExactForm {
  /** The most basis vectors, with those that quadratic families add. */
  public static final int MOST_ORDER = 2_100;

  /** The most binary digits in all the vectors' coordinates, or in the matrix: some 600 MB. */
  private static final double MOST_DIGITS = 5e9;

  private static final String SAMPLE = "(\\*|0|[1-9][0-9]{0,8})";
  private static final Pattern NAME =
      Pattern.compile("(.*)\\(" + SAMPLE + "(?:," + SAMPLE + ")?\\)", Pattern.DOTALL);

  /** That the excess is at most zero, or is zero. */
  public record Condition(ExactSum excess, boolean equality) {}

  private final Form form;
  private final Map<Double, Rational> fractions;
  private final Evaluator<Sparse> vectors;
  private final Map<String, Row> rows = new HashMap<>();
  private final Map<String, List<ExactFamily>> families = new HashMap<>();
  private final int order;

  /**
   * Reads a form whose rows have distinct names.
   *
   * @param fractions what some positive doubles stand for; the others are taken exactly
   */
  public ExactForm(Form form, Map<Double, Rational> fractions, Deadline stop) {
    requireAffordable(form);
    this.form = form;
    this.fractions = fractions;
    vectors =
        new Evaluator<>(
            Sparse::unit,
            (vector, parts) -> {
              stop.check();
              Sparse sum = new Sparse();
              for (int p = 0; p < parts.size(); p++) {
                sum.add(number(vector.weight(p)), parts.get(p));
              }
              return sum;
            });
    form.rows().forEach(row -> rows.put(row.name().toString(), row));
    int next = form.vectors();
    for (Family family : form.families()) {
      ExactFamily exact = new ExactFamily(family, this, next, stop);
      next += exact.factors.size();
      for (String kind : List.of("", ".hessian", ".value", ".gradient")) {
        families.computeIfAbsent(family.name() + kind, unused -> new ArrayList<>()).add(exact);
      }
    }
    order = next;
  }

  /** Refuses a form that is past the limits of the check, before any time is spent on it. */
  public static void requireAffordable(Form form) {
    double order = form.vectors();
    // Each weight along a chain of sums lengthens the coordinates by its own digits.
    double[] total = {0, 0};
    Evaluator<Double> digits =
        new Evaluator<>(
            k -> 0.0,
            (vector, parts) -> {
              double most = 0;
              for (int p = 0; p < parts.size(); p++) {
                long bits = Double.doubleToLongBits(vector.weight(p)) | 1L << 52;
                most = Math.max(most, parts.get(p) + 52 - Long.numberOfTrailingZeros(bits));
              }
              total[0] += (most + Long.SIZE) * (vector.newest() + 1) / 2;
              total[1] = Math.max(total[1], most);
              return most;
            });
    for (Family family : form.families()) {
      order += family.quadratic() ? family.samples().size() : 0;
    }
    requireOrder(order);
    form.forEachVector(digits::of);
    if (Math.max(total[0], order * order * total[1] / 2) > MOST_DIGITS) {
      throw new IllegalArgumentException(
          "the exact check would need too many numbers of "
              + (long) total[1]
              + " bits; use fewer steps");
    }
  }

  /** Refuses too many basis vectors. */
  public static void requireOrder(double order) {
    if (order > MOST_ORDER) {
      throw new IllegalArgumentException(
          "the certificate of a model holds at most "
              + MOST_ORDER
              + " basis vectors, and this needs "
              + (long) order);
    }
  }

  /** Returns the number of basis vectors. */
  public int order() {
    return order;
  }

  /** Returns whether a scalar is known to be at least zero. */
  public boolean isNonNegative(int scalar) {
    return form.nonNegative().get(scalar);
  }

  /** Returns the sum of the squared distances from each family's anchor to its samples. */
  public ExactSum spread() {
    ExactSum spread = new ExactSum();
    for (Family family : form.families()) {
      for (Family.Probe sample : family.samples()) {
        Sparse z = vector(sample.x()).minus(vector(family.anchor().x()));
        spread.add(Rational.ONE, z, z);
      }
    }
    return spread;
  }

  /** Returns the metric. The least of several is a further scalar, below each by its row. */
  public ExactSum objective() {
    return form.metrics().size() == 1
        ? linear(form.metrics().get(0))
        : new ExactSum().add(Rational.ONE, form.scalars());
  }

  /** Returns a row, if there is one of this name. */
  public Optional<Condition> row(String text) {
    Row written = rows.get(text);
    if (written != null) {
      return Optional.of(new Condition(linear(written.excess()), written.equality()));
    }
    Matcher parts = NAME.matcher(text);
    if (!parts.matches()) {
      return Optional.empty();
    }
    Name name = new Name(parts.group(1), sample(parts.group(2)), sample(parts.group(3)));
    int metrics = form.metrics().size();
    if (metrics > 1
        && name.equals(new Name("metric", name.i(), Name.NONE))
        && name.i() >= 0
        && name.i() < metrics) {
      ExactSum metric = linear(form.metrics().get(name.i()));
      return Optional.of(new Condition(objective().add(Rational.MINUS_ONE, metric), false));
    }
    return families.getOrDefault(name.family(), List.of()).stream()
        .flatMap(family -> Stream.ofNullable(family.row(name)))
        .findFirst();
  }

  private static int sample(@Nullable String text) {
    return text == null ? Name.NONE : text.equals("*") ? Name.STAR : Integer.parseInt(text);
  }

  Rational number(double value) {
    Rational fraction = fractions.get(Math.abs(value));
    return fraction == null ? Rational.of(value) : value < 0 ? fraction.negate() : fraction;
  }

  Sparse vector(Vec vector) {
    return vectors.of(vector);
  }

  ExactSum linear(Expr expression) {
    ExactSum sum = new ExactSum().add(number(expression.constant()));
    expression
        .products()
        .forEach(p -> sum.add(number(p.weight()), vector(p.left()), vector(p.right())));
    expression.scalars().forEach(s -> sum.add(number(s.weight()), s.index()));
    return sum;
  }
}
