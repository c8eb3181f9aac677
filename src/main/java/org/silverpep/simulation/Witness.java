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
 */
public final class Witness {
  enum Kind {
    NONE,
    MAXIMUM,
    POLYHEDRON
  }

  private final double mu;
  private final AffinePieces envelope;
  private final Kind kind;
  private final AffinePieces second;
  private final double[] start;
  private final double[] minimiser;
  private final Iterate iterate;

  Witness(
      double mu,
      AffinePieces envelope,
      Kind kind,
      AffinePieces second,
      double[] start,
      double[] minimiser,
      Iterate iterate) {
    this.iterate = iterate;
    this.mu = mu;
    this.envelope = envelope;
    this.kind = kind;
    this.second = second;
    this.start = start;
    this.minimiser = minimiser;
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
    if (!(mu >= 0 && mu <= 1)) {
      throw new IllegalArgumentException("mu is " + mu + ", but must lie between 0 and 1");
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
        Iterate.LAST);
  }

  /** Returns the same problem, as one that is made for the error at this iterate. */
  public Witness measuredAt(Iterate value) {
    return new Witness(
        mu, envelope, kind, second, start, minimiser, Objects.requireNonNull(value, "the iterate"));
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
    return new SmoothTerm() {
      @Override
      public double value(double[] x) {
        double[] p = PieceProx.subgradient(envelope, x, 1);
        double[] y = x.clone();
        Vectors.add(-1, p, y);
        double e = envelope.maximum(y) + Vectors.dot(p, p) / 2;
        return mu * Vectors.dot(x, x) / 2 + (1 - mu) * e;
      }

      @Override
      public void gradient(double[] x, double[] into) {
        double[] p = PieceProx.subgradient(envelope, x, 1);
        for (int k = 0; k < x.length; k++) {
          into[k] = mu * x[k] + (1 - mu) * p[k];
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
