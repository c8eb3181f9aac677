package org.silverpep.internal.certify;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.silverpep.internal.form.Expr;
import org.silverpep.internal.form.Form;
import org.silverpep.internal.form.Lagrangian;
import org.silverpep.internal.form.Name;
import org.silverpep.internal.form.Names;
import org.silverpep.internal.form.Vec;
import org.silverpep.internal.presolve.Valuation;

/** How a solved form's worst case moves with the form's coefficients, to first order. */
public final class Tangent {
  private final Form form;
  private final Map<Name, Double> multipliers;
  private final Lagrangian here;
  private final List<double[]> vectors;
  private final double[] numbers;

  private Tangent(SolvedModel solved, Realisation worst) {
    form = solved.form();
    multipliers = solved.multipliers();
    here = Lagrangian.of(form, multipliers);
    vectors = IntStream.range(0, form.vectors()).mapToObj(k -> worst.of(Vec.basis(k))).toList();
    numbers =
        IntStream.range(0, form.scalars()).mapToDouble(j -> worst.of(Expr.scalar(j))).toArray();
  }

  /** Returns the tangent, if the solve left multipliers and a point. */
  public static Optional<Tangent> of(SolvedModel solved) {
    Valuation partner = solved.result().upper().partner();
    Valuation point = partner != null ? partner : solved.result().reached().point();
    return point == null || solved.multipliers().isEmpty()
        ? Optional.empty()
        : Optional.of(new Tangent(solved, new Realisation(solved.form(), solved.shifted(), point)));
  }

  /** Returns by how much a nearby form's worst case is larger, or NaN if it has other rows. */
  public double change(Form near) {
    Form named = Names.distinct(near);
    return Lagrangian.comparable(form, named)
        ? Lagrangian.of(named, multipliers).above(here, vectors, numbers)
        : Double.NaN;
  }
}
