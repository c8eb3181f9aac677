package org.silverpep.internal.exact.form;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.form.Family;
import org.silverpep.internal.form.Family.Probe;
import org.silverpep.internal.form.Name;
import org.silverpep.internal.form.Vec;
import org.silverpep.internal.run.Deadline;

/** The rows of one {@link Family}, which gives their formulas, with no rounding. */
final class ExactFamily {
  /** A sample's slope p, place y and height phi. With mu = L they are not divided by r. */
  private record Piece(Probe sample, int position, Sparse p, Sparse y, ExactSum phi) {}

  private final Family family;
  private final Map<Integer, Piece> pieces = new HashMap<>();
  private final boolean rigid;
  private final int anchor;

  /** The vectors whose Gram matrix a quadratic's Hessian condition is. */
  final List<Sparse> factors = new ArrayList<>();

  ExactFamily(Family family, ExactForm form, int firstFactor, Deadline stop) {
    this.family = family;
    Family.Curvature curvature = family.curvature();
    Rational unit = form.number(curvature.unit());
    Rational mu = form.number(curvature.mu()).over(unit);
    Rational range =
        curvature.smooth()
            ? form.number(curvature.smoothness()).over(unit).minus(mu)
            : Rational.ONE;
    if (range.signum() < 0) {
      throw new IllegalArgumentException("the fractions put mu above L");
    }
    rigid = range.isZero();
    Rational scale = rigid ? Rational.ONE : Rational.ONE.over(range);
    Probe a = family.anchor();
    anchor = a.number();
    Sparse tilt = form.vector(Objects.requireNonNull(a.gradient()));
    for (Probe sample : family.samples()) {
      stop.check();
      Sparse z = form.vector(sample.x()).minus(form.vector(a.x()));
      Vec g = sample.gradient();
      Sparse p =
          g == null ? new Sparse() : form.vector(g).minus(tilt).plus(mu.negate(), z).times(scale);
      ExactSum phi =
          new ExactSum()
              .add(scale, form.linear(sample.value()))
              .add(scale.negate(), form.linear(a.value()))
              .add(scale.negate(), tilt, z)
              .add(scale.times(mu).times(Rational.HALF).negate(), z, z);
      boolean smooth = curvature.smooth() && !rigid;
      if (smooth) {
        phi.add(Rational.HALF.negate(), p, p);
      }
      pieces.put(
          sample.number(), new Piece(sample, pieces.size(), p, smooth ? z.minus(p) : z, phi));
      if (family.quadratic() && !rigid) {
        factors.add(Sparse.unit(firstFactor + factors.size()));
      }
    }
  }

  /** Returns a row, or null if the family has none of this name. */
  ExactForm.@Nullable Condition row(Name name) {
    Piece here = pieces.get(name.i());
    Piece there = pieces.get(name.j());
    if (here == null || (there == null && name.j() != Name.NONE)) {
      return null;
    }
    String kind = name.family().substring(family.name().length());
    if (there == null) {
      return single(kind, here);
    }
    if (rigid || family.drops(name.i(), name.j()) || (family.distant() && name.i() == anchor)) {
      return null;
    }
    if (kind.isEmpty() && name.i() != name.j() && there.sample.gradient() != null) {
      return new ExactForm.Condition(
          new ExactSum()
              .add(Rational.ONE, there.phi)
              .add(Rational.MINUS_ONE, here.phi)
              .add(Rational.ONE, there.p, here.y)
              .add(Rational.MINUS_ONE, there.p, there.y),
          false);
    }
    return kind.equals(".hessian") && family.quadratic() && name.j() != anchor
        ? hessian(here, there)
        : null;
  }

  private ExactForm.@Nullable Condition single(String kind, Piece piece) {
    if (kind.equals(".gradient") && rigid) {
      return new ExactForm.Condition(new ExactSum().add(Rational.ONE, piece.p, piece.p), false);
    }
    if (!kind.equals(".value") || !(rigid || (family.quadratic() && !family.distant()))) {
      return null;
    }
    ExactSum excess = new ExactSum().add(Rational.ONE, piece.phi);
    return new ExactForm.Condition(
        rigid ? excess : excess.add(Rational.HALF.negate(), piece.p, piece.y), true);
  }

  private ExactForm.Condition hessian(Piece here, Piece there) {
    ExactSum excess =
        new ExactSum()
            .add(Rational.ONE, here.p, there.y)
            .add(Rational.MINUS_ONE, factors.get(here.position), factors.get(there.position));
    if (family.distant()) {
      // A quadratic has 2 phi = <p, y>, which takes the minimiser's place out of the row.
      excess.add(Rational.of(2), here.phi).add(Rational.MINUS_ONE, here.p, here.y);
    }
    return new ExactForm.Condition(excess, true);
  }
}
