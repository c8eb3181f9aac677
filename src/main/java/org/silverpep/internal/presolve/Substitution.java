package org.silverpep.internal.presolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.apache.commons.numbers.core.DD;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.form.Evaluator;
import org.silverpep.internal.form.Expr;
import org.silverpep.internal.form.Family;
import org.silverpep.internal.form.Family.Probe;
import org.silverpep.internal.form.Form;
import org.silverpep.internal.form.Name;
import org.silverpep.internal.form.Vec;
import org.silverpep.internal.presolve.Owners.Owner;
import org.silverpep.internal.run.Deadline;

/**
 * The change of variables that measures each family from its anchor. A sample's own gradient and
 * value give way to its slope and height, and every place is measured from one of them. The form's
 * value is unchanged, as each old unknown is its new one plus a function of earlier ones.
 */
final class Substitution {
  private static final DD HALF = DD.of(0.5);

  /** The new basis vectors in which anchors are written. What the model does not need cancels. */
  final BitSet anchors = new BitSet();

  /** Can end the substitution, which takes quadratic time, but nothing that comes after it. */
  private Deadline deadline;

  private final ZeroRule rule;
  private final int[] vectorPlaces;
  private final int[] scalarPlaces;
  final Owners owners;
  private final Coordinates[] images;
  private final LinearFunction[] scalarImages;
  private final Evaluator<Coordinates> evaluator;
  private final IdentityHashMap<Family, List<ShiftedSample>> pieces = new IdentityHashMap<>();

  /**
   * Substitutes. The places say which new unknown stands for each old one, with -1 for one that is
   * set to zero. The origin is the point that the others are measured from, or -1.
   */
  Substitution(
      Form form,
      ZeroRule rule,
      int origin,
      int[] vectorPlaces,
      int[] scalarPlaces,
      Deadline deadline) {
    this.rule = rule;
    this.vectorPlaces = vectorPlaces;
    this.scalarPlaces = scalarPlaces;
    images = new Coordinates[form.vectors()];
    scalarImages = new LinearFunction[form.scalars()];
    evaluator = new Evaluator<>(k -> images[k], this::sum);
    this.deadline = deadline;
    owners = new Owners(form, origin);
    owners.pinned.stream()
        .filter(k -> vectorPlaces[k] >= 0)
        .forEach(k -> anchors.set(vectorPlaces[k]));
    for (int k = 0; k < images.length; k++) {
      images[k] = owners.isMoved(k) ? unit(k).plus(DD.ONE, unit(origin)) : unit(k);
    }
    for (int k = 0; k < images.length; k++) {
      Owner owner = owners.vectors.get(k);
      if (owner != null) {
        images[k] = gradient(k, owner.family(), owner.sample());
      }
    }
    Arrays.setAll(scalarImages, this::scalar);
    // A height that is an expression can hold the values of other families.
    owners.scalars.forEach(
        (j, owner) -> scalarImages[j] = value(j, owner.family(), owner.sample()));
    for (Family family : form.families()) {
      pieces.put(family, family.samples().stream().map(sample -> piece(family, sample)).toList());
    }
    this.deadline = Deadline.none();
  }

  /** Solves g = g_a + mu (x - x_a) + r p for g, where x may be earlier vectors less a g. */
  private Coordinates gradient(int k, Family family, Probe sample) {
    DD mu = family.curvature().least();
    Coordinates gradient =
        of(Owners.gradient(family.anchor())).plus(family.curvature().range(), unit(k));
    if (mu.isZero()) {
      return gradient;
    }
    Vec x = sample.x();
    double step = Owners.step(x, k);
    Coordinates start =
        step == 0
            ? of(x)
            : sum(
                x,
                x.parts().stream()
                    .map(part -> part.newest() == k ? Coordinates.ZERO : of(part))
                    .toList());
    return gradient.plus(mu, relative(start, family)).times(mu.multiply(step).add(1).reciprocal());
  }

  private Coordinates relative(Coordinates x, Family family) {
    return difference(x, of(family.anchor().x()));
  }

  private Coordinates difference(Coordinates plus, Coordinates minus) {
    return Coordinates.sum(List.of(DD.ONE, DD.ONE.negate()), List.of(plus, minus), anchors, rule);
  }

  /** Returns r p: the gradient less that of the anchor's quadratic. */
  Coordinates excessGradient(Family family, Probe sample) {
    return difference(of(Owners.gradient(sample)), of(Owners.gradient(family.anchor())))
        .plus(family.curvature().least().negate(), relative(of(sample.x()), family));
  }

  private Coordinates slope(Family family, Probe sample) {
    DD range = family.curvature().range();
    if (sample.gradient() == null || range.isZero()) {
      return Coordinates.ZERO;
    }
    int k = Owners.gradient(sample).newest();
    return owns(owners.vectors.get(k), family, sample)
        ? unit(k)
        : excessGradient(family, sample).times(range.reciprocal());
  }

  @SuppressWarnings("ReferenceEquality") // Two samples that are written alike are still two.
  private static boolean owns(@Nullable Owner owner, Family family, Probe sample) {
    return owner != null && owner.family() == family && owner.sample() == sample;
  }

  /** Returns the value that a sample has at the height 0. */
  private LinearFunctionSum floor(Family family, Probe sample) {
    countOneVector();
    Coordinates z = relative(of(sample.x()), family);
    Coordinates p = family.curvature().smooth() ? slope(family, sample) : Coordinates.ZERO;
    return lineSum()
        .add(DD.ONE, of(family.anchor().value()))
        .add(DD.ONE, of(Owners.gradient(family.anchor())), z)
        .add(family.curvature().least().multiply(HALF), z, z)
        .add(family.curvature().range().multiply(HALF), p, p);
  }

  private LinearFunction value(int j, Family family, Probe sample) {
    return floor(family, sample).add(family.curvature().range(), scalar(j)).line();
  }

  /** Returns r phi: the value less that at the height 0. */
  LinearFunction excessValue(Family family, Probe sample) {
    return lineSum()
        .add(DD.ONE, of(sample.value()))
        .add(DD.ONE.negate(), floor(family, sample).line())
        .line();
  }

  @SuppressWarnings("ReferenceEquality")
  private ShiftedSample piece(Family family, Probe sample) {
    countOneVector();
    DD range = family.curvature().range();
    if (range.isZero() || sample == family.anchor()) {
      return new ShiftedSample(
          sample.number(), Coordinates.ZERO, Coordinates.ZERO, LinearFunction.ZERO, true, -1);
    }
    Coordinates p = slope(family, sample);
    Coordinates z = relative(of(sample.x()), family);
    int j = sample.value().soleScalar();
    boolean own = owns(owners.scalars.get(j), family, sample);
    LinearFunction height =
        own ? scalar(j) : lineSum().add(range.reciprocal(), excessValue(family, sample)).line();
    return new ShiftedSample(
        sample.number(),
        p,
        family.curvature().smooth() ? z.minus(p) : z,
        height,
        sample.gradient() != null,
        own ? scalarPlaces[j] : -1);
  }

  private void countOneVector() {
    deadline.count(50.0 * images.length);
  }

  private Coordinates unit(int k) {
    return vectorPlaces[k] < 0 ? Coordinates.ZERO : Coordinates.unit(vectorPlaces[k]);
  }

  private LinearFunction scalar(int j) {
    return scalarPlaces[j] < 0 ? LinearFunction.ZERO : LinearFunction.scalar(scalarPlaces[j]);
  }

  private Coordinates sum(Vec vector, List<Coordinates> parts) {
    countOneVector();
    List<DD> weights = new ArrayList<>(parts.size());
    for (int p = 0; p < parts.size(); p++) {
      weights.add(DD.of(vector.weight(p)));
    }
    return Coordinates.sum(weights, parts, anchors, rule);
  }

  LinearFunctionSum lineSum() {
    return new LinearFunctionSum(anchors, rule);
  }

  Coordinates of(Vec vector) {
    return evaluator.of(vector);
  }

  LinearFunction of(Expr expression) {
    LinearFunctionSum sum = lineSum().add(DD.of(expression.constant()));
    for (Expr.Product product : expression.products()) {
      boolean swap = product.left().isDifference() && !product.right().isDifference();
      Vec left = swap ? product.right() : product.left();
      Vec right = swap ? product.left() : product.right();
      if (right.isDifference() && !right.equals(left)) {
        sum.add(
            DD.of(product.weight()), of(left), of(right.parts().get(0)), of(right.parts().get(1)));
      } else {
        sum.add(DD.of(product.weight()), of(left), of(right));
      }
    }
    for (Expr.Scalar scalar : expression.scalars()) {
      sum.add(DD.of(scalar.weight()), scalarImages[scalar.index()]);
    }
    return sum.line();
  }

  List<ShiftedSample> pieces(Family family) {
    return Objects.requireNonNull(pieces.get(family));
  }

  /** Returns the sample whose slope stands for a basis vector, as a name. */
  Name vectorSource(int k) {
    return source(owners.vectors.get(k));
  }

  /** Returns the sample whose height stands for a scalar, as a name. */
  Name scalarSource(int j) {
    return source(owners.scalars.get(j));
  }

  private static Name source(@Nullable Owner owner) {
    return owner == null
        ? Name.of("")
        : new Name(owner.family().name(), owner.sample().number(), Name.NONE);
  }
}
