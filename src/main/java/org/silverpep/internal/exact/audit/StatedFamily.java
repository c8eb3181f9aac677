package org.silverpep.internal.exact.audit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.exact.form.Rational;
import org.silverpep.internal.form.Family;
import org.silverpep.internal.form.Family.Probe;
import org.silverpep.internal.form.Name;
import org.silverpep.internal.form.Vec;

/**
 * The rows of one {@link Family} in the model's own unknowns. The slope, place and height of each
 * sample are multiples of those that the family defines, so that every weight in a vector is one of
 * the model's doubles. Row (i, j) is {@code scale (height_j - height_i + <slope_j, place_i -
 * place_j>)}.
 */
public final class StatedFamily {
  /**
   * One sample.
   *
   * @param bounding whether it has a gradient, and so gives a minorant
   * @param factor for a quadratic, the further basis vector that stands for it in the Hessian
   */
  record Sample(int number, Vec slope, Vec place, ExactExpr height, boolean bounding, Vec factor) {}

  final Family family;
  final List<Sample> samples = new ArrayList<>();
  final Rational scale;
  private final Map<Integer, Sample> numbered = new HashMap<>();
  private final int anchor;
  private final boolean rigid;
  private int nextFactor;

  StatedFamily(Family family, int firstFactor) {
    this.family = family;
    nextFactor = firstFactor;
    Family.Curvature curvature = family.curvature();
    rigid = curvature.smoothness() == curvature.mu();
    boolean smooth = curvature.smooth() && !rigid;
    Rational mu = Rational.of(curvature.mu());
    Rational unit = Rational.of(curvature.unit());
    Rational range = smooth ? Rational.of(curvature.smoothness()).minus(mu) : Rational.ONE;
    scale = Rational.ONE.over(smooth ? range.times(range) : unit);
    Rational ofValue = range.times(unit);
    Rational ofSquare = range.times(mu).times(Rational.HALF).negate();
    Probe a = family.anchor();
    anchor = a.number();
    Vec tilt = Objects.requireNonNullElse(a.gradient(), Vec.ZERO);
    for (Probe probe : family.samples()) {
      Sample sample = new Sample(anchor, Vec.ZERO, Vec.ZERO, new ExactExpr(), true, Vec.ZERO);
      if (probe.number() != anchor) {
        Vec z = probe.x().plus(-1, a.x());
        Vec g = probe.gradient();
        Vec slope =
            g == null
                ? Vec.ZERO
                : Vec.sum(
                    new double[] {curvature.unit(), -curvature.unit(), -curvature.mu()},
                    List.of(g, tilt, z));
        ExactExpr height =
            new ExactExpr()
                .add(ofValue, probe.value())
                .add(ofValue.negate(), a.value())
                .add(ofValue.negate(), tilt, z)
                .add(ofSquare, z, z);
        Vec place = z;
        if (smooth) {
          height.add(Rational.HALF.negate(), slope, slope);
          place =
              Vec.sum(
                  new double[] {curvature.smoothness(), -curvature.mu(), -1}, List.of(z, z, slope));
        }
        Vec factor = family.quadratic() && !rigid ? Vec.basis(nextFactor++) : Vec.ZERO;
        sample = new Sample(probe.number(), slope, place, height, g != null, factor);
      }
      samples.add(sample);
      numbered.put(sample.number, sample);
    }
  }

  /** Returns the first basis vector after those that this adds. */
  int endOfFactors() {
    return nextFactor;
  }

  /** Returns the family's y at a sample, times {@code L - mu} if L is finite and above mu. */
  public Vec place(int sample) {
    return Objects.requireNonNull(numbered.get(sample)).place;
  }

  /** Returns the family's phi at a sample. */
  public ExactExpr height(int sample) {
    return new ExactExpr().add(scale, Objects.requireNonNull(numbered.get(sample)).height);
  }

  @Nullable Sample sample(int number) {
    return numbered.get(number);
  }

  /** Returns whether the rows are those of pairs. */
  boolean hasPairs() {
    return !rigid && !family.quadratic();
  }

  /** Returns whether a sample's place is in any row. */
  boolean isPlaced(Sample sample) {
    return !(family.distant() && sample.number == anchor);
  }

  /** Returns whether one sample must be above another's minorant. A quadratic's rows imply that. */
  boolean states(Sample i, Sample j) {
    return !rigid
        && i.number != j.number
        && j.bounding
        && isPlaced(i)
        && !family.drops(i.number, j.number);
  }

  /** Returns that row, over the scale. */
  ExactExpr pair(Sample i, Sample j) {
    return new ExactExpr()
        .add(Rational.ONE, j.height)
        .add(Rational.MINUS_ONE, i.height)
        .add(Rational.ONE, j.slope, i.place)
        .add(Rational.MINUS_ONE, j.slope, j.place);
  }

  /** Passes on the rows of a family that has no pairs. */
  void forEachOther(Consumer<StatedRow> sink) {
    List<Sample> others = samples.stream().filter(sample -> sample.number != anchor).toList();
    Rational half = scale.times(Rational.HALF);
    for (Sample i : hasPairs() ? List.<Sample>of() : others) {
      ExactExpr value = new ExactExpr().add(scale, i.height);
      if (rigid) {
        ExactExpr square = new ExactExpr().add(scale.times(scale), i.slope, i.slope);
        sink.accept(new StatedRow(name("gradient", i.number, Name.NONE), square, false));
        sink.accept(new StatedRow(name("value", i.number, Name.NONE), value, true));
        continue;
      }
      value.add(half.negate(), i.slope, i.place);
      if (!family.distant()) {
        sink.accept(new StatedRow(name("value", i.number, Name.NONE), value, true));
      }
      for (Sample j : others) {
        ExactExpr entry =
            new ExactExpr()
                .add(scale, i.slope, j.place)
                .add(Rational.MINUS_ONE, i.factor, j.factor)
                // A quadratic has 2 phi = <p, y>, which takes a distant minimiser out of the row.
                .add(family.distant() ? Rational.of(2) : Rational.ZERO, value);
        sink.accept(new StatedRow(name("hessian", i.number, j.number), entry, true));
      }
    }
  }

  private Name name(String kind, int i, int j) {
    return new Name(family.name() + "." + kind, i, j);
  }
}
