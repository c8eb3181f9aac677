package org.silverpep.internal.exact.form;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.form.Evaluator;
import org.silverpep.internal.form.Expr;
import org.silverpep.internal.form.Family;
import org.silverpep.internal.form.Family.Probe;
import org.silverpep.internal.form.Form;
import org.silverpep.internal.form.Name;
import org.silverpep.internal.form.Period;
import org.silverpep.internal.form.Row;
import org.silverpep.internal.form.Vec;
import org.silverpep.internal.io.Messages;
import org.silverpep.internal.json.JsonWriter;

/**
 * A model as formulas, from what a check uses of it and nothing else. Sample 3 of the function f
 * has the point x[f,3], the gradient g[f,3] and the value f[3]. Other vectors of the basis are v0
 * and on, other scalars s0 and on, and longer sums u1 and on. No formula holds a user's text, other
 * than a function's name of a few letters and digits.
 */
public final class ModelText {
  /** A sum of up to this many named vectors is written out where it is used. */
  private static final int SHORT_SUM = 3;

  /** A formula, or a class in words, and the user's name for it. */
  public record Named(String name, String text) {}

  /**
   * A function and its samples.
   *
   * @param symbol what the formulas call it
   * @param samples for each sample its point, its gradient and its value
   */
  public record Sampled(Family family, String symbol, String description, List<String> samples) {}

  private final Form form;
  private final IdentityHashMap<Vec, String> ofSums = new IdentityHashMap<>();
  private final Map<Integer, String> ofBasis = new HashMap<>();
  private final Map<Integer, String> ofScalars = new HashMap<>();
  private final List<String> definitions = new ArrayList<>();
  private final Evaluator<String> vectors = new Evaluator<>(this::basis, this::sum);
  private final List<Sampled> functions = new ArrayList<>();
  private final List<Named> conditions = new ArrayList<>();
  private final List<String> metrics;

  private final List<String> carried = new ArrayList<>();

  /** Writes out a model. */
  public ModelText(Form form) {
    this(form, null);
  }

  /** Writes out a model that may be a period. */
  public ModelText(Form form, @Nullable Period period) {
    this.form = form;
    for (int k = 0; k < form.families().size(); k++) {
      for (Probe sample : form.families().get(k).samples()) {
        name(sample.x(), "x[" + symbol(k) + "," + number(sample) + "]");
        name(sample.gradient(), "g[" + symbol(k) + "," + number(sample) + "]");
        ofScalars.putIfAbsent(sample.value().soleScalar(), symbol(k) + "[" + number(sample) + "]");
      }
    }
    for (int k = 0; k < form.families().size(); k++) {
      Family family = form.families().get(k);
      String symbol = symbol(k);
      List<String> samples = family.samples().stream().map(this::sample).toList();
      functions.add(new Sampled(family, symbol, description(family), samples));
    }
    for (Row row : form.rows()) {
      Expr excess = row.excess();
      conditions.add(
          new Named(
              row.name().toString(),
              expression(new Expr(excess.products(), excess.scalars(), 0))
                  + (row.equality() ? " = " : " <= ")
                  + decimal(-excess.constant())));
    }
    form.nonNegative().stream()
        .forEach(k -> conditions.add(new Named("non_negative(" + k + ")", "0 <= " + scalar(k))));
    metrics = form.metrics().stream().map(this::expression).toList();
    if (period != null) {
      carried.add("The state before the period is " + state(period.before()));
      carried.add("The state after it is " + state(period.after()));
      carried.add(
          "These conditions hold in the first period only: "
              + Messages.oneLine(String.join(", ", period.initial())));
    }
  }

  private String state(Period.State state) {
    return Stream.concat(
            state.vectors().stream().map(vectors::of),
            state.values().stream().map(this::expression))
        .collect(Collectors.joining("; ", "(", ")"));
  }

  /** Returns the lines that say what a period carries over; none for any other model. */
  public List<String> carried() {
    return carried;
  }

  /** Returns the functions whose interpolation inequalities a check rebuilds. */
  public List<Sampled> functions() {
    return functions;
  }

  /** Returns the equations that define the sums, each after those that it uses. */
  public List<String> definitions() {
    return definitions;
  }

  /** Returns all other conditions, the signs of scalars among them. */
  public List<Named> conditions() {
    return conditions;
  }

  /** Returns the metric. */
  public String metric() {
    return metrics.size() == 1 ? metrics.get(0) : "min(" + String.join(", ", metrics) + ")";
  }

  /** Returns the whole model, a line for each part. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    for (Sampled function : functions) {
      String name = Messages.oneLine(function.family.name());
      String alias = name.equals(function.symbol) ? "" : ", written " + function.symbol + ",";
      lines.add("The function '" + name + "'" + alias + " is " + function.description + ".");
      lines.add("Its samples (point, gradient, value) are");
      function.samples.forEach(sample -> lines.add("  " + sample));
    }
    if (!definitions.isEmpty()) {
      lines.add("These vectors are sums, and all others are free:");
      definitions.forEach(definition -> lines.add("  " + definition));
    }
    lines.add(conditions.isEmpty() ? "There is no other condition." : "The other conditions are");
    conditions.forEach(row -> lines.add("  " + Messages.oneLine(row.name) + ": " + row.text));
    lines.add("The metric is " + metric());
    return lines;
  }

  private String symbol(int family) {
    String name = form.families().get(family).name();
    return name.matches("[A-Za-z][A-Za-z0-9]{0,7}") ? name : "function" + (family + 1);
  }

  private static String number(Probe sample) {
    return sample.number() == Name.STAR ? "*" : Integer.toString(sample.number());
  }

  private void name(@Nullable Vec vector, String name) {
    if (vector != null && vector.isBasis()) {
      ofBasis.putIfAbsent(vector.newest(), name);
    } else if (vector != null && !vector.isZero()) {
      ofSums.putIfAbsent(vector, name);
    }
  }

  private static String description(Family family) {
    Family.Curvature curvature = family.curvature();
    String over = curvature.unit() == 1 ? "" : "/" + decimal(curvature.unit());
    List<String> words = new ArrayList<>();
    if (family.quadratic()) {
      words.add("quadratic");
    }
    if (curvature.smooth()) {
      words.add("smooth");
    }
    words.add(
        curvature.mu() > 0 ? "strongly convex" : curvature.mu() == 0 ? "convex" : "weakly convex");
    return Messages.list(words)
        + ", with mu = "
        + (curvature.mu() == 0 ? "0" : decimal(curvature.mu()) + over)
        + (curvature.smooth() ? " and L = " + decimal(curvature.smoothness()) + over : " and no L")
        + (family.distant() ? "; its sample * is a minimiser, at any place" : "");
  }

  /** With no gradient, the function is at most the value. */
  private String sample(Probe sample) {
    Vec gradient = sample.gradient();
    return number(sample)
        + ": ("
        + vectors.of(sample.x())
        + ", "
        + (gradient == null ? "none, at most " : vectors.of(gradient) + ", ")
        + expression(sample.value())
        + ")";
  }

  private String basis(int index) {
    return ofBasis.getOrDefault(index, "v" + index);
  }

  private String scalar(int index) {
    return ofScalars.getOrDefault(index, "s" + index);
  }

  private String sum(Vec vector, List<String> parts) {
    StringBuilder text = new StringBuilder();
    for (int k = 0; k < parts.size(); k++) {
      String part = parts.get(k);
      append(text, vector.weight(k), part.contains(" ") ? "(" + part + ")" : part);
    }
    String name = ofSums.get(vector);
    boolean nested = parts.stream().anyMatch(part -> part.contains(" "));
    if (name == null && parts.size() <= SHORT_SUM && !nested) {
      // The blank marks a sum, which needs brackets, even if it has one part.
      return parts.isEmpty() ? "0" : text.toString().replaceFirst("^-(\\S*)$", "- $1");
    }
    name = name == null ? "u" + (definitions.size() + 1) : name;
    definitions.add(name + " = " + text);
    return name;
  }

  private String expression(Expr expression) {
    StringBuilder text = new StringBuilder();
    for (Expr.Product product : expression.products()) {
      String left = vectors.of(product.left());
      String right = vectors.of(product.right());
      append(
          text,
          product.weight(),
          left.equals(right) ? "|" + left + "|^2" : "<" + left + ", " + right + ">");
    }
    expression.scalars().forEach(term -> append(text, term.weight(), scalar(term.index())));
    if (expression.constant() != 0 || text.isEmpty()) {
      append(text, expression.constant(), "");
    }
    return text.toString();
  }

  private static void append(StringBuilder sum, double weight, String term) {
    sum.append(sum.isEmpty() ? (weight < 0 ? "-" : "") : weight < 0 ? " - " : " + ");
    if (term.isEmpty() || Math.abs(weight) != 1) {
      sum.append(decimal(Math.abs(weight))).append(term.isEmpty() ? "" : " ");
    }
    sum.append(term);
  }

  private static String decimal(double number) {
    return JsonWriter.shortest(number + 0.0).toString();
  }
}
