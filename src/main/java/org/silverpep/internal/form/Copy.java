package org.silverpep.internal.form;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A form's unknowns, made anew in a larger form. The names of its rows get a prefix. */
public final class Copy {
  private final String prefix;
  private final List<Expr> scalars = new ArrayList<>();
  private final Evaluator<Vec> vectors;

  /** Adds the unknowns, and no row. */
  public Copy(Form form, FormBuilder larger, String prefix) {
    this.prefix = prefix;
    List<Vec> basis = new ArrayList<>();
    for (int k = 0; k < form.vectors(); k++) {
      basis.add(form.points().get(k) ? larger.point() : larger.vector());
    }
    for (int j = 0; j < form.scalars(); j++) {
      scalars.add(form.nonNegative().get(j) ? larger.nonNegative() : larger.scalar());
    }
    vectors =
        new Evaluator<>(
            basis::get,
            (sum, parts) ->
                Vec.sum(
                    IntStream.range(0, parts.size()).mapToDouble(sum::weight).toArray(), parts));
  }

  /** Returns an expression in the new unknowns. */
  public Expr of(Expr sum) {
    return new Expr(
        sum.products().stream()
            .map(t -> new Expr.Product(t.weight(), vectors.of(t.left()), vectors.of(t.right())))
            .toList(),
        sum.scalars().stream()
            .map(t -> new Expr.Scalar(t.weight(), scalars.get(t.index()).soleScalar()))
            .toList(),
        sum.constant());
  }

  /** Returns a row in the new unknowns. */
  public Row of(Row row) {
    return new Row(of(row.name()), of(row.excess()), row.equality());
  }

  /** Returns a family in the new unknowns. */
  public Family of(Family family) {
    return new Family(
        prefix + family.name(),
        family.curvature(),
        family.quadratic(),
        family.distant(),
        family.samples().stream().map(this::of).toList(),
        family.dropped().stream().map(this::of).collect(Collectors.toUnmodifiableSet()));
  }

  private Family.Probe of(Family.Probe sample) {
    Vec gradient = sample.gradient();
    return new Family.Probe(
        sample.number(),
        vectors.of(sample.x()),
        gradient == null ? null : vectors.of(gradient),
        of(sample.value()));
  }

  private Name of(Name name) {
    return new Name(prefix + name.family(), name.i(), name.j());
  }
}
