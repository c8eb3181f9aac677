package org.silverpep.internal.presolve;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Objects;
import java.util.function.Supplier;
import org.silverpep.internal.exact.audit.ExactPoint;
import org.silverpep.internal.exact.audit.StatedFamily;
import org.silverpep.internal.exact.audit.StatedModel;
import org.silverpep.internal.exact.form.Rational;
import org.silverpep.internal.form.Family;
import org.silverpep.internal.form.Vec;
import org.silverpep.internal.presolve.Owners.Owner;

/**
 * Undoes the shift: makes a point of the model as it was stated from slopes and heights. Each
 * gradient is worked out from the exact place of its sample, so no rounding builds up along a run.
 */
public final class Unshift {
  /** The binary digits to which a gradient or a value is rounded, unless a row is an equation. */
  public static final int BITS = 512;

  /** About the least that a sample costs in exact arithmetic. */
  private static final double SAMPLE_OPERATIONS = 2000;

  /** Gives the shifted unknowns, by the indices of the model's own. */
  public interface Source {
    /** Returns a basis vector that no sample owns. */
    Rational[] vector(int index);

    /** Returns a scalar that no sample owns. */
    Rational scalar(int index);

    /** Returns a family's slope p at a sample whose place is {@code from - step p}. */
    default Rational[] slope(int index, int family, Supplier<Rational[]> from, Rational step) {
      return vector(index);
    }

    /** Returns a family's height at a sample. */
    default Rational height(int index, int family, Supplier<Rational[]> place) {
      return scalar(index);
    }
  }

  /** A family's numbers, exactly. */
  private record Exact(int index, Rational mu, Rational range, Rational overPlace) {}

  private final StatedModel model;
  private final Owners owners;
  private final IdentityHashMap<Family, Exact> families = new IdentityHashMap<>();

  /** Prepares for a model with no point that moves with the origin. */
  public Unshift(StatedModel model) {
    this(model, new Owners(model.form(), -1));
  }

  Unshift(StatedModel model, Owners owners) {
    this.model = model;
    this.owners = owners;
    for (Family family : model.form().families()) {
      Family.Curvature curvature = family.curvature();
      Rational mu = Rational.of(curvature.mu());
      Rational unit = Rational.of(curvature.unit());
      Rational width = curvature.smooth() ? Rational.of(curvature.smoothness()).minus(mu) : unit;
      Rational overPlace =
          curvature.smooth() && !width.isZero() ? Rational.ONE.over(width) : Rational.ONE;
      families.put(family, new Exact(families.size(), mu.over(unit), width.over(unit), overPlace));
    }
  }

  /** Returns the model. */
  public StatedModel model() {
    return model;
  }

  /** Returns the point that a source describes. */
  public ExactPoint point(int dimension, Source source) {
    ExactPoint point = vectors(dimension, source);
    int scalars = model.form().scalars();
    for (int j = 0; j < scalars; j++) {
      if (!owners.scalars.containsKey(j)) {
        point.setScalar(j, source.scalar(j));
      }
    }
    owners.scalars.forEach((j, owner) -> point.setScalar(j, value(j, owner, point, source)));
    return point;
  }

  /** The same without its scalars. */
  ExactPoint vectors(int dimension, Source source) {
    ExactPoint point = new ExactPoint(model, dimension);
    for (int k = 0; k < model.order(); k++) {
      if (!owners.vectors.containsKey(k)) {
        Rational[] own = source.vector(k);
        point.setVector(
            k, owners.isMoved(k) ? plus(own, Rational.ONE, source.vector(owners.origin)) : own);
      }
    }
    for (int k = 0; k < model.order(); k++) {
      Owner owner = owners.vectors.get(k);
      if (owner != null) {
        point.setVector(k, gradient(k, owner, point, source));
      }
    }
    return point;
  }

  /** Solves {@code g = g_a + mu z + r p} for g, where z may be earlier vectors less a g. */
  private Rational[] gradient(int k, Owner owner, ExactPoint point, Source source) {
    model.deadline.count(SAMPLE_OPERATIONS);
    Family family = owner.family();
    Exact exact = Objects.requireNonNull(families.get(family));
    Vec x = owner.sample().x();
    double own = x.newest() == k ? Owners.step(x, k) : 0;
    Rational a = Rational.of(own);
    Supplier<Rational[]> start =
        () -> point.coordinates((own == 0 ? x : without(x, k)).plus(-1, family.anchor().x()));
    Rational[] tilt = point.coordinates(Owners.gradient(family.anchor()));
    Rational[] pull = exact.mu.isZero() ? tilt : plus(tilt, exact.mu, start.get());
    Rational damping =
        own == 0 || exact.mu.isZero()
            ? Rational.ONE
            : Rational.ONE.over(Rational.ONE.plus(exact.mu.times(a)));
    Rational step =
        a.times(exact.range)
            .times(damping)
            .plus(family.curvature().smooth() ? Rational.ONE : Rational.ZERO);
    Rational[] slope =
        source.slope(
            k, exact.index, () -> plus(start.get(), a.times(damping).negate(), pull), step);
    Rational[] gradient = plus(pull, exact.range, slope);
    Arrays.setAll(gradient, c -> rounded(gradient[c].times(damping), family));
    return gradient;
  }

  private static Vec without(Vec sum, int newest) {
    double[] weights = new double[sum.parts().size()];
    Arrays.setAll(weights, p -> sum.parts().get(p).newest() == newest ? 0 : sum.weight(p));
    return Vec.sum(weights, sum.parts());
  }

  /** Solves for a sample's value, which is still zero in the point. */
  private Rational value(int j, Owner owner, ExactPoint point, Source source) {
    model.deadline.count(SAMPLE_OPERATIONS);
    Exact exact = Objects.requireNonNull(families.get(owner.family()));
    StatedFamily family = model.families().get(exact.index);
    int number = owner.sample().number();
    Supplier<Rational[]> place =
        () ->
            Arrays.stream(point.coordinates(family.place(number)))
                .map(exact.overPlace::times)
                .toArray(Rational[]::new);
    Rational wanted = exact.range.isZero() ? Rational.ZERO : source.height(j, exact.index, place);
    Rational lacking = wanted.minus(point.value(family.height(number)));
    return rounded(exact.range.isZero() ? lacking : lacking.times(exact.range), owner.family());
  }

  private static Rational rounded(Rational value, Family family) {
    return value.bits() > BITS && family.hasPairs() ? value.roundedUp(BITS) : value;
  }

  private static Rational[] plus(Rational[] vector, Rational factor, Rational[] other) {
    Rational[] sum = new Rational[vector.length];
    Arrays.setAll(sum, c -> vector[c].plus(factor.times(other[c])));
    return sum;
  }
}
