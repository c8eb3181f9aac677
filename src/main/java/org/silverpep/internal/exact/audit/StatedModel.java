package org.silverpep.internal.exact.audit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.exact.audit.StatedFamily.Sample;
import org.silverpep.internal.exact.form.Rational;
import org.silverpep.internal.form.Expr;
import org.silverpep.internal.form.Family;
import org.silverpep.internal.form.Form;
import org.silverpep.internal.form.Name;
import org.silverpep.internal.form.Row;
import org.silverpep.internal.run.Deadline;

/** A form's rows in its own unknowns, with no rounding and no change of variables. */
public final class StatedModel {
  final Form form;
  public final Deadline deadline;
  final List<StatedFamily> families = new ArrayList<>();

  /** All rows but those between the pairs of a family, which are too many to write out. */
  final List<StatedRow> rows = new ArrayList<>();

  final List<ExactExpr> metrics;
  private final Map<Name, StatedRow> named = new HashMap<>();
  private final Map<String, StatedFamily> byName = new HashMap<>();
  private final int order;

  /** Reads a form. Of two rows with one name, only the first can have a multiplier. */
  public StatedModel(Form form) {
    this(form, Deadline.none());
  }

  /** The same, with a deadline that ends the making and the testing of a large point. */
  public StatedModel(Form form, Deadline deadline) {
    this.deadline = deadline;
    this.form = form;
    for (Row row : form.rows()) {
      rows.add(new StatedRow(row.name(), ExactExpr.of(row.excess()), row.equality()));
    }
    int next = form.vectors();
    for (Family family : form.families()) {
      StatedFamily stated = new StatedFamily(family, next);
      next = stated.endOfFactors();
      families.add(stated);
      byName.putIfAbsent(family.name(), stated);
      stated.forEachOther(rows::add);
    }
    order = next;
    rows.forEach(row -> named.putIfAbsent(row.name(), row));
    metrics = form.metrics().stream().map(ExactExpr::of).toList();
    for (int k = 0; metrics.size() > 1 && k < metrics.size(); k++) {
      Name name = new Name("metric", k, Name.NONE);
      named.put(
          name, new StatedRow(name, objective().add(Rational.MINUS_ONE, metrics.get(k)), false));
    }
  }

  /** Returns the form. */
  public Form form() {
    return form;
  }

  /** Returns the number of basis vectors, with those that quadratic families add. */
  public int order() {
    return order;
  }

  /** Returns the families, in the form's order. */
  public List<StatedFamily> families() {
    return Collections.unmodifiableList(families);
  }

  /** Returns the metric. The least of several is a further scalar, below each by its row. */
  ExactExpr objective() {
    return metrics.size() == 1
        ? new ExactExpr().add(Rational.ONE, metrics.get(0))
        : ExactExpr.of(Expr.scalar(form.scalars()));
  }

  /** Returns a row, or null if the model has none of this name. */
  public @Nullable StatedRow row(Name name) {
    StatedRow row = named.get(name);
    StatedFamily family = byName.get(name.family());
    if (row != null || family == null) {
      return row;
    }
    Sample i = family.sample(name.i());
    Sample j = family.sample(name.j());
    return i != null && j != null && family.states(i, j)
        ? new StatedRow(name, new ExactExpr().add(family.scale, family.pair(i, j)), false)
        : null;
  }

  /**
   * Returns the weighted sum of the rows, less a multiple of the objective. If it is at least its
   * own constant everywhere, that multiple is at most minus the constant at every feasible point.
   * Weights that a proof cannot use are left out: those of unknown rows, and negative ones of
   * inequalities.
   */
  public ExactExpr sum(Map<Name, Rational> weights, Rational ofObjective) {
    ExactExpr sum = new ExactExpr().add(ofObjective.negate(), objective());
    // Most of a sample's height and of its product with its own place cancel among its rows.
    IdentityHashMap<Sample, Rational[]> totals = new IdentityHashMap<>();
    List<Sample> order = new ArrayList<>();
    Function<Sample, Rational[]> first =
        sample -> {
          order.add(sample);
          return new Rational[] {Rational.ZERO, Rational.ZERO};
        };
    weights.forEach(
        (name, weight) -> {
          StatedRow row = named.get(name);
          StatedFamily family = byName.get(name.family());
          if (row != null) {
            sum.add(row.equality() || weight.signum() > 0 ? weight : Rational.ZERO, row.excess());
          } else if (family != null && weight.signum() > 0) {
            Sample i = family.sample(name.i());
            Sample j = family.sample(name.j());
            if (i != null && j != null && family.states(i, j)) {
              Rational scaled = weight.times(family.scale);
              sum.add(scaled, j.slope(), i.place());
              Rational[] above = totals.computeIfAbsent(i, first);
              Rational[] below = totals.computeIfAbsent(j, first);
              above[0] = above[0].plus(scaled);
              below[1] = below[1].plus(scaled);
            }
          }
        });
    for (Sample sample : order) {
      Rational[] total = Objects.requireNonNull(totals.get(sample));
      sum.add(total[1].minus(total[0]), sample.height());
      sum.add(total[1].negate(), sample.slope(), sample.place());
    }
    return sum;
  }
}
