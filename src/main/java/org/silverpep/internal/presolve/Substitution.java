package org.silverpep.internal.presolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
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
import org.silverpep.internal.linalg.Brake;

/**
 * The change of variables that measures each family from its anchor. A sample's own gradient and
 * value give way to its slope and height, and every place is measured from one of them. The form's
 * value is unchanged, as each old unknown is its new one plus a function of earlier ones.
 */
final class Substitution {
  private static final DD HALF = DD.of(0.5);

  private record Owner(Family family, Probe sample) {}

  /** The new basis vectors in which anchors are written. What the model does not need cancels. */
  final BitSet anchors = new BitSet();

  private final Form form;

  /** Can end the substitution, which takes quadratic time, but nothing that comes after it. */
  private Brake brake;

  private final double noise;
  private final int[] vectorPlaces;
  private final int[] scalarPlaces;
  private final Map<Integer, Owner> vectorOwners = new HashMap<>();
  private final Map<Integer, Owner> scalarOwners = new HashMap<>();
  private final Coordinates[] images;
  private final Line[] scalarImages;
  private final Evaluator<Coordinates> evaluator;
  private final IdentityHashMap<Family, List<Piece>> pieces = new IdentityHashMap<>();

  /**
   * Substitutes. The places say which new unknown stands for each old one, with -1 for one that is
   * set to zero. The origin is the point that the others are measured from, or -1. A sum of weights
   * that cancels to the noise is zero.
   */
  Substitution(
      Form form, double noise, int origin, int[] vectorPlaces, int[] scalarPlaces, Brake brake) {
    this.noise = noise;
    this.form = form;
    this.vectorPlaces = vectorPlaces;
    this.scalarPlaces = scalarPlaces;
    images = new Coordinates[form.vectors()];
    scalarImages = new Line[form.scalars()];
    evaluator = new Evaluator<>(k -> images[k], this::sum);
    this.brake = brake;
    BitSet pinned = pinned(origin);
    pinned.stream().filter(k -> vectorPlaces[k] >= 0).forEach(k -> anchors.set(vectorPlaces[k]));
    findOwners(pinned);
    for (int k = 0; k < images.length; k++) {
      boolean moved = origin >= 0 && k != origin && form.points().get(k);
      images[k] = moved ? unit(k).plus(DD.ONE, unit(origin)) : unit(k);
    }
    for (int k = 0; k < images.length; k++) {
      Owner owner = vectorOwners.get(k);
      if (owner != null) {
        images[k] = gradient(k, owner.family, owner.sample);
      }
    }
    Arrays.setAll(scalarImages, this::scalar);
    // A height that is an expression can hold the values of other families.
    scalarOwners.forEach((j, owner) -> scalarImages[j] = value(j, owner.family, owner.sample));
    for (Family family : form.families()) {
      pieces.put(family, family.samples().stream().map(sample -> piece(family, sample)).toList());
    }
    this.brake = Brake.none();
  }

  /** Returns the basis vectors that minimisers and their gradients are written in. */
  private BitSet pinned(int origin) {
    BitSet pinned = new BitSet();
    Evaluator<Boolean> marker =
        new Evaluator<>(
            k -> {
              pinned.set(k);
              return true;
            },
            (vector, parts) -> true);
    for (Family family : form.families()) {
      Probe anchor = family.anchor();
      if (anchor.number() == Name.STAR) {
        marker.of(anchor.x());
        marker.of(gradient(anchor));
      }
    }
    if (origin >= 0) {
      pinned.set(origin);
    }
    return pinned;
  }

  private void findOwners(BitSet pinned) {
    BitSet kept = (BitSet) form.nonNegative().clone();
    form.families()
        .forEach(family -> family.anchor().value().scalars().forEach(s -> kept.set(s.index())));
    for (Family family : form.families()) {
      Probe anchor = family.anchor();
      int known =
          anchor.number() == Name.STAR
              ? -1
              : Math.max(anchor.x().newest(), gradient(anchor).newest());
      for (Probe sample : family.samples()) {
        int k = gradient(sample).newest();
        if (gradient(sample).isBasis()
            && !pinned.get(k)
            && k > known
            && isSolvable(family, sample, k)) {
          vectorOwners.putIfAbsent(k, new Owner(family, sample));
        }
        int j = sample.value().soleScalar();
        if (j >= 0 && !kept.get(j)) {
          scalarOwners.putIfAbsent(j, new Owner(family, sample));
        }
      }
    }
  }

  /** A gradient may be in its own point only as a prox step has it, and for a convex function. */
  private static boolean isSolvable(Family family, Probe sample, int k) {
    return sample.x().newest() < k || (family.curvature().mu() >= 0 && step(sample.x(), k) > 0);
  }

  /** Returns a if the vector is earlier ones less a times the basis vector k, or else 0. */
  private static double step(Vec x, int k) {
    double step = 0;
    for (int p = 0; p < x.parts().size(); p++) {
      Vec part = x.parts().get(p);
      if (part.newest() >= k) {
        if (part.newest() > k || !part.isBasis() || step != 0) {
          return 0;
        }
        step = -x.weight(p);
      }
    }
    return step;
  }

  /** Solves g = g_a + mu (x - x_a) + r p for g, where x may be earlier vectors less a g. */
  private Coordinates gradient(int k, Family family, Probe sample) {
    DD mu = family.curvature().least();
    Coordinates gradient = of(gradient(family.anchor())).plus(family.curvature().range(), unit(k));
    if (mu.isZero()) {
      return gradient;
    }
    Vec x = sample.x();
    double step = step(x, k);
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

  private static Vec gradient(Probe sample) {
    return Objects.requireNonNullElse(sample.gradient(), Vec.ZERO);
  }

  private Coordinates relative(Coordinates x, Family family) {
    return difference(x, of(family.anchor().x()));
  }

  private Coordinates difference(Coordinates plus, Coordinates minus) {
    return Coordinates.sum(List.of(DD.ONE, DD.ONE.negate()), List.of(plus, minus), anchors, noise);
  }

  /** Returns r p: the gradient less that of the anchor's quadratic. */
  Coordinates excessGradient(Family family, Probe sample) {
    return difference(of(gradient(sample)), of(gradient(family.anchor())))
        .plus(family.curvature().least().negate(), relative(of(sample.x()), family));
  }

  private Coordinates slope(Family family, Probe sample) {
    DD range = family.curvature().range();
    if (sample.gradient() == null || range.isZero()) {
      return Coordinates.ZERO;
    }
    int k = gradient(sample).newest();
    return owns(vectorOwners.get(k), family, sample)
        ? unit(k)
        : excessGradient(family, sample).times(range.reciprocal());
  }

  @SuppressWarnings("ReferenceEquality") // Two samples that are written alike are still two.
  private static boolean owns(@Nullable Owner owner, Family family, Probe sample) {
    return owner != null && owner.family == family && owner.sample == sample;
  }

  /** Returns the value that a sample has at the height 0. */
  private LineSum floor(Family family, Probe sample) {
    Coordinates z = relative(of(sample.x()), family);
    Coordinates p = family.curvature().smooth() ? slope(family, sample) : Coordinates.ZERO;
    return new LineSum(anchors)
        .add(DD.ONE, of(family.anchor().value()))
        .add(DD.ONE, of(gradient(family.anchor())), z)
        .add(family.curvature().least().multiply(HALF), z, z)
        .add(family.curvature().range().multiply(HALF), p, p);
  }

  private Line value(int j, Family family, Probe sample) {
    return floor(family, sample).add(family.curvature().range(), scalar(j)).line();
  }

  /** Returns r phi: the value less that at the height 0. */
  Line excessValue(Family family, Probe sample) {
    return new LineSum(anchors)
        .add(DD.ONE, of(sample.value()))
        .add(DD.ONE.negate(), floor(family, sample).line())
        .line();
  }

  @SuppressWarnings("ReferenceEquality")
  private Piece piece(Family family, Probe sample) {
    brake.check();
    DD range = family.curvature().range();
    if (range.isZero() || sample == family.anchor()) {
      return new Piece(sample.number(), Coordinates.ZERO, Coordinates.ZERO, Line.ZERO, true, -1);
    }
    Coordinates p = slope(family, sample);
    Coordinates z = relative(of(sample.x()), family);
    int j = sample.value().soleScalar();
    boolean own = owns(scalarOwners.get(j), family, sample);
    Line height =
        own
            ? scalar(j)
            : new LineSum(anchors).add(range.reciprocal(), excessValue(family, sample)).line();
    return new Piece(
        sample.number(),
        p,
        family.curvature().smooth() ? z.minus(p) : z,
        height,
        sample.gradient() != null,
        own ? scalarPlaces[j] : -1);
  }

  private Coordinates unit(int k) {
    return vectorPlaces[k] < 0 ? Coordinates.ZERO : Coordinates.unit(vectorPlaces[k]);
  }

  private Line scalar(int j) {
    return scalarPlaces[j] < 0 ? Line.ZERO : Line.scalar(scalarPlaces[j]);
  }

  private Coordinates sum(Vec vector, List<Coordinates> parts) {
    brake.check();
    List<DD> weights = new ArrayList<>(parts.size());
    for (int p = 0; p < parts.size(); p++) {
      weights.add(DD.of(vector.weight(p)));
    }
    return Coordinates.sum(weights, parts, anchors, noise);
  }

  Coordinates of(Vec vector) {
    return evaluator.of(vector);
  }

  Line of(Expr expression) {
    LineSum sum = new LineSum(anchors).add(DD.of(expression.constant()));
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

  List<Piece> pieces(Family family) {
    return Objects.requireNonNull(pieces.get(family));
  }

  /** Returns the sample whose slope stands for a basis vector, as a name. */
  Name vectorSource(int k) {
    return source(vectorOwners.get(k));
  }

  /** Returns the sample whose height stands for a scalar, as a name. */
  Name scalarSource(int j) {
    return source(scalarOwners.get(j));
  }

  private static Name source(@Nullable Owner owner) {
    return owner == null
        ? Name.of("")
        : new Name(owner.family.name(), owner.sample.number(), Name.NONE);
  }
}
