package org.silverpep.internal.contraction;

import java.util.List;
import java.util.stream.IntStream;
import org.silverpep.internal.form.Evaluator;
import org.silverpep.internal.form.Expr;
import org.silverpep.internal.form.Family;
import org.silverpep.internal.form.Form;
import org.silverpep.internal.form.FormBuilder;
import org.silverpep.internal.form.Name;
import org.silverpep.internal.form.Period;
import org.silverpep.internal.form.RepeatedForm;
import org.silverpep.internal.form.Row;
import org.silverpep.internal.form.Vec;

/**
 * Three independent copies of a period, linked by
 *
 * <pre>rho (M(after, last) + M(before, middle)) = M(after, first) + M(after, middle),</pre>
 *
 * where M is the Gram matrix of a state's vectors, with its values. Only the first copy has the
 * initial conditions. The links' multipliers, times rho, are a Lyapunov function V, and each copy's
 * multipliers prove one condition on it. With the metric of the last copy as the objective, the
 * worst case is the least C such that
 *
 * <pre>V(after) &le; C rho in the first period, V(after) &le; rho V(before), metric &le; V(after).
 * </pre>
 */
final class LinkedCopies {
  /** What the names of each copy's rows begin with. */
  static final List<String> PREFIXES = List.of("first.", "middle.", "last.");

  private final RepeatedForm repeated;
  private final List<Copy> copies = List.of(new Copy(0), new Copy(1), new Copy(2));

  LinkedCopies(RepeatedForm repeated) {
    this.repeated = repeated;
  }

  /** Returns the model whose worst case is the least constant at a factor. */
  Form constant(double factor) {
    return linked(factor, metric(2));
  }

  /**
   * Returns a model that is bounded for the same factors, but for the least. Its worst case is
   * about the sum over k of metric / factor^k, which has a pole there.
   */
  Form discountedSum(double factor) {
    return linked(factor, metric(1).plus(1, metric(2)));
  }

  /** Returns the model whose worst case bounds the sum of the metric over all periods. */
  Form total() {
    return linked(1, metric(0).plus(1, metric(1)));
  }

  private Expr metric(int copy) {
    return copies.get(copy).of(repeated.form().metrics().get(0));
  }

  private Form linked(double factor, Expr objective) {
    Form one = repeated.form();
    FormBuilder form = new FormBuilder();
    for (Copy copy : copies) {
      for (int k = 0; k < one.vectors(); k++) {
        Vec unused = one.points().get(k) ? form.point() : form.vector();
      }
      for (int k = 0; k < one.scalars(); k++) {
        Expr unused = one.nonNegative().get(k) ? form.nonNegative() : form.scalar();
      }
      one.families().forEach(family -> form.add(copy.of(family)));
      for (Row row : one.rows()) {
        if (copy.index == 0 || !repeated.period().isInitial(row)) {
          form.add(new Row(copy.of(row.name()), copy.of(row.excess()), row.equality()));
        }
      }
    }
    one.relaxations().forEach(form::relax);
    Period period = repeated.period();
    for (Name term : period.terms().keySet()) {
      Expr before = period.before().entry(term);
      Expr after = period.after().entry(term);
      Expr arriving = copies.get(0).of(after).plus(1, copies.get(1).of(after));
      Expr leaving = copies.get(1).of(before).plus(1, copies.get(2).of(after));
      if (rounds(leaving)) {
        Expr carried = form.scalar();
        form.add(new Row(new Name("carried", term.i(), term.j()), leaving.plus(-1, carried), true));
        leaving = carried;
      }
      form.add(new Row(term, leaving.times(factor).plus(-1, arriving), true));
    }
    return form.maximise(List.of(objective));
  }

  /**
   * Returns whether a multiple of a sum may round its weights, which an exact proof cannot allow.
   */
  private static boolean rounds(Expr sum) {
    return sum.products().stream().anyMatch(product -> Math.abs(product.weight()) != 1)
        || sum.scalars().stream().anyMatch(scalar -> Math.abs(scalar.weight()) != 1);
  }

  /** Writes the parts of the period in the unknowns of one copy. */
  private final class Copy {
    final int index;
    private final Evaluator<Vec> vectors = new Evaluator<>(this::basis, Copy::sum);

    Copy(int index) {
      this.index = index;
    }

    private Vec basis(int k) {
      return Vec.basis(index * repeated.form().vectors() + k);
    }

    private static Vec sum(Vec vector, List<Vec> parts) {
      return Vec.sum(IntStream.range(0, parts.size()).mapToDouble(vector::weight).toArray(), parts);
    }

    Name of(Name name) {
      return new Name(PREFIXES.get(index) + name.family(), name.i(), name.j());
    }

    Expr of(Expr expression) {
      int offset = index * repeated.form().scalars();
      return new Expr(
          expression.products().stream()
              .map(p -> new Expr.Product(p.weight(), vectors.of(p.left()), vectors.of(p.right())))
              .toList(),
          expression.scalars().stream()
              .map(s -> new Expr.Scalar(s.weight(), offset + s.index()))
              .toList(),
          expression.constant());
    }

    Family of(Family family) {
      return new Family(
              PREFIXES.get(index) + family.name(),
              family.curvature(),
              family.quadratic(),
              family.distant(),
              family.samples().stream().map(this::of).toList())
          .without(family.dropped().stream().map(this::of).toList());
    }

    private Family.Probe of(Family.Probe sample) {
      Vec gradient = sample.gradient();
      return new Family.Probe(
          sample.number(),
          vectors.of(sample.x()),
          gradient == null ? null : vectors.of(gradient),
          of(sample.value()));
    }
  }
}
