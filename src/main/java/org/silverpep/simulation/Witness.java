package org.silverpep.simulation;

import java.util.List;
import java.util.Objects;
import org.silverpep.internal.linalg.Vectors;
import org.silverpep.internal.witness.AffinePieces;
import org.silverpep.internal.witness.PieceProx;
import org.silverpep.schedule.Iterate;

/**
 * An explicit problem, with L = 1, on which a method does as badly as its rate says.
 *
 * <p>f is {@code mu |x|^2 / 2 + (1 - mu) e}, with e the Moreau envelope of a maximum of affine
 * functions. h is zero, such a maximum, or the indicator of a polyhedron. Whatever the numbers, f
 * is 1-smooth and mu-strongly convex and h is convex, everywhere.
 *
 * <p>For mu below 0, f is {@code |x|^2 / 2 - (1 - mu) e}, whose curvature lies between mu and 1,
 * and h is zero. The minimiser is then checked to be a global one.
 */
public final class Witness {
  enum Kind {
    NONE,
    MAXIMUM,
    POLYHEDRON
  }

  private static final double ROUNDING = 1e-13;

  private final double mu;
  private final AffinePieces envelope;
  private final Kind kind;
  private final AffinePieces second;
  private final double[] start;
  private final double[] minimiser;
  private final Iterate iterate;
  private final boolean countsStart;

  Witness(
      double mu,
      AffinePieces envelope,
      Kind kind,
      AffinePieces second,
      double[] start,
      double[] minimiser,
      Iterate iterate,
      boolean countsStart) {
    this.countsStart = countsStart;
    this.iterate = iterate;
    this.mu = mu;
    this.envelope = envelope;
    this.kind = kind;
    this.second = second;
    this.start = start;
    this.minimiser = minimiser;
    if (mu < 0) {
      requireGlobalMinimiser();
    }
  }

  /**
   * With r = 1 - mu, the piece {@code <y, x> + b} bounds f from above by a parabola whose least
   * value is {@code r (mu |y|^2 / 2 - b)}. The least of these is the least value of f.
   */
  private void requireGlobalMinimiser() {
    if (kind != Kind.NONE) {
      throw new IllegalArgumentException("a witness with mu below 0 has no h");
    }
    double value = smooth().value(minimiser);
    for (int j = 0; j < envelope.count(); j++) {
      double bend = (1 - mu) * mu * Vectors.dot(envelope.slopes()[j], envelope.slopes()[j]) / 2;
      double shift = (1 - mu) * envelope.intercepts()[j];
      double size = Math.abs(bend) + Math.abs(shift) + Vectors.dot(minimiser, minimiser);
      if (!(value <= bend - shift + ROUNDING * size)) {
        throw new IllegalArgumentException(
            "the minimiser is not a global one: f is lower elsewhere");
      }
    }
  }

  /**
   * Returns the problem whose h is a maximum of affine functions, or zero if there are none. Each
   * of those, and of the pieces behind f, is a slope followed by an intercept.
   */
  public static Witness withMaximum(
      double mu,
      List<double[]> envelope,
      List<double[]> pieces,
      double[] start,
      double[] minimiser) {
    return of(mu, envelope, pieces.isEmpty() ? Kind.NONE : Kind.MAXIMUM, pieces, start, minimiser);
  }

  /** As {@link #withMaximum}, with h the indicator of the set where no face is positive. */
  public static Witness onPolyhedron(
      double mu,
      List<double[]> envelope,
      List<double[]> faces,
      double[] start,
      double[] minimiser) {
    return of(mu, envelope, faces.isEmpty() ? Kind.NONE : Kind.POLYHEDRON, faces, start, minimiser);
  }

  private static Witness of(
      double mu,
      List<double[]> envelope,
      Kind kind,
      List<double[]> second,
      double[] start,
      double[] minimiser) {
    if (!(Double.isFinite(mu) && mu <= 1)) {
      throw new IllegalArgumentException("mu is " + mu + ", but must be a number of at most 1");
    }
    if (envelope.isEmpty() || start.length == 0 || start.length != minimiser.length) {
      throw new IllegalArgumentException(
          "give f at least one piece, and the start and the minimiser the same positive number of coordinates");
    }
    return new Witness(
        mu,
        AffinePieces.of(envelope, start.length),
        kind,
        AffinePieces.of(second, start.length),
        start.clone(),
        minimiser.clone(),
        Iterate.LAST,
        false);
  }

  /** Returns the same problem, as one that is made for the error at this iterate. */
  public Witness measuredAt(Iterate value) {
    return new Witness(
        mu,
        envelope,
        kind,
        second,
        start,
        minimiser,
        Objects.requireNonNull(value, "the iterate"),
        countsStart);
  }

  /** Returns the same problem, as one for which x0 competes for the best iterate, or does not. */
  public Witness withStart(boolean value) {
    return new Witness(mu, envelope, kind, second, start, minimiser, iterate, value);
  }

  /** Tells whether x0 competes for the best iterate. */
  public boolean countsStart() {
    return countsStart;
  }

  /** Returns the iterate at which this problem is made to be bad. */
  public Iterate iterate() {
    return iterate;
  }

  /** Returns the strong convexity of f. */
  public double mu() {
    return mu;
  }

  /** Returns the number of coordinates. */
  public int dimension() {
    return start.length;
  }

  /** Returns x0. */
  public double[] start() {
    return start.clone();
  }

  /** Returns a minimiser of f + h. */
  public double[] minimiser() {
    return minimiser.clone();
  }

  AffinePieces envelope() {
    return envelope;
  }

  Kind kind() {
    return kind;
  }

  AffinePieces second() {
    return second;
  }

  /** Returns f. */
  public SmoothTerm smooth() {
    double square = mu < 0 ? 1 : mu;
    double weight = mu < 0 ? mu - 1 : 1 - mu;
    return new SmoothTerm() {
      @Override
      public double value(double[] x) {
        double[] p = PieceProx.subgradient(envelope, x, 1);
        double[] y = x.clone();
        Vectors.add(-1, p, y);
        double e = envelope.maximum(y) + Vectors.dot(p, p) / 2;
        return square * Vectors.dot(x, x) / 2 + weight * e;
      }

      @Override
      public void gradient(double[] x, double[] into) {
        double[] p = PieceProx.subgradient(envelope, x, 1);
        for (int k = 0; k < x.length; k++) {
          into[k] = square * x[k] + weight * p[k];
        }
      }

      @Override
      public double smoothness() {
        return 1;
      }
    };
  }

  /** Returns h. */
  public ProximableTerm proximable() {
    return kind == Kind.NONE ? ProximableTerm.zero() : new Proximable();
  }

  private final class Proximable implements ProximableTerm, Projection {
    @Override
    public boolean projects() {
      return kind != Kind.MAXIMUM;
    }

    @Override
    public double value(double[] x) {
      if (kind == Kind.MAXIMUM) {
        return second.maximum(x);
      }
      double reach = Math.sqrt(Vectors.dot(x, x)) + Math.sqrt(Vectors.dot(start, start));
      for (int j = 0; j < second.count(); j++) {
        double[] normal = second.slopes()[j];
        // A projected point lies on the boundary only up to rounding.
        double slack =
            1e-10 * reach * Math.sqrt(Vectors.dot(normal, normal)) + 1e4 * second.rounding(j, x);
        if (second.value(j, x) > slack) {
          return Double.POSITIVE_INFINITY;
        }
      }
      return 0;
    }

    @Override
    public void prox(double[] x, double step) {
      if (kind == Kind.MAXIMUM) {
        Vectors.add(-step, PieceProx.subgradient(second, x, step), x);
        return;
      }
      // The second projection removes the rounding of a long first one.
      for (int pass = 0; pass < 2; pass++) {
        Vectors.add(-1, PieceProx.normal(second, x), x);
      }
    }
  }
}
