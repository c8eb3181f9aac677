package org.silverpep.linalg;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Eigenvalues of a small symmetric matrix: Householder reduction, then implicit QR steps. */
final class SymmetricEigen {
  private SymmetricEigen() {}

  static void decompose(int n, double[] a, double[] values) {
    double[] work = Arrays.copyOf(a, n * n);
    Arrays.fill(a, 0, n * n, 0);
    for (int i = 0; i < n; i++) {
      a[i * n + i] = 1;
    }
    solve(n, work, values, a);
  }

  static double smallest(int n, double[] a) {
    double[] values = new double[n];
    solve(n, a, values, null);
    double smallest = Double.POSITIVE_INFINITY;
    for (double value : values) {
      smallest = Math.min(smallest, value);
    }
    return smallest;
  }

  private static void solve(int n, double[] a, double[] diagonal, double @Nullable [] vectors) {
    // A power of two brings the entries near 1, so that their squares stay in range.
    double largest = Double.MIN_NORMAL;
    for (int i = 0; i < n * n; i++) {
      largest = Math.max(largest, Math.abs(a[i]));
    }
    double scale = Math.scalb(1.0, -Math.getExponent(largest));
    for (int i = 0; i < n * n; i++) {
      a[i] *= scale;
    }
    double[] beside = new double[n];
    double[] work = new double[n];
    for (int last = n - 1; last >= 0; last--) {
      diagonal[last] = a[last * n + last];
      if (last > 0) {
        beside[last - 1] = reflect(n, a, last, work, vectors);
      }
    }
    int high = n - 1;
    for (int sweeps = 0; high > 0 && sweeps < 60 * n; sweeps++) {
      int low = high;
      while (low > 0 && Math.abs(beside[low - 1]) > 2e-16) {
        low--;
      }
      if (low == high) {
        high--;
      } else {
        sweep(n, diagonal, beside, low, high, vectors);
      }
    }
    for (int i = 0; i < n; i++) {
      diagonal[i] /= scale;
    }
  }

  /** Clears row k left of its neighbour with the reflection I - v v', and returns that entry. */
  private static double reflect(int n, double[] a, int k, double[] p, double @Nullable [] vectors) {
    int v = k * n;
    double rest = Vectors.dot(a, v, a, v, k - 1);
    double neighbour = a[v + k - 1];
    if (rest < 1e-60) {
      return neighbour;
    }
    double image = -Math.copySign(Math.sqrt(rest + neighbour * neighbour), neighbour);
    a[v + k - 1] -= image;
    double normalise = 1 / Math.sqrt(image * (image - neighbour));
    for (int i = 0; i < k; i++) {
      a[v + i] *= normalise;
    }
    for (int i = 0; i < k; i++) {
      p[i] = Vectors.dot(a, i * n, a, v, k);
    }
    Vectors.add(-Vectors.dot(p, 0, a, v, k) / 2, a, v, p, 0, k);
    for (int i = 0; i < k; i++) {
      double vi = a[v + i];
      double pi = p[i];
      for (int j = 0; j < k; j++) {
        a[i * n + j] -= vi * p[j] + pi * a[v + j];
      }
    }
    if (vectors != null) {
      Arrays.fill(p, 0);
      for (int i = 0; i < k; i++) {
        Vectors.add(a[v + i], vectors, i * n, p, 0, n);
      }
      for (int i = 0; i < k; i++) {
        Vectors.add(-a[v + i], p, 0, vectors, i * n, n);
      }
    }
    return image;
  }

  /** One QR step with Wilkinson's shift on the unreduced block low..high. */
  private static void sweep(
      int n, double[] d, double[] e, int low, int high, double @Nullable [] vectors) {
    double half = (d[high - 1] - d[high]) / 2;
    double square = e[high - 1] * e[high - 1];
    double shift = d[high] - square / (half + Math.copySign(Math.sqrt(half * half + square), half));
    double x = d[low] - shift;
    double bulge = e[low];
    for (int k = low; k < high; k++) {
      double radius = Math.sqrt(x * x + bulge * bulge);
      double c = radius > 0 ? x / radius : 1;
      double s = radius > 0 ? bulge / radius : 0;
      if (k > low) {
        e[k - 1] = radius;
      }
      double t = s * (d[k + 1] - d[k]) + 2 * c * e[k];
      d[k] += s * t;
      d[k + 1] -= s * t;
      e[k] = c * t - e[k];
      x = e[k];
      if (k + 1 < high) {
        bulge = s * e[k + 1];
        e[k + 1] *= c;
      }
      if (vectors != null) {
        for (int j = k * n; j < k * n + n; j++) {
          double upper = vectors[j];
          vectors[j] = c * upper + s * vectors[j + n];
          vectors[j + n] = c * vectors[j + n] - s * upper;
        }
      }
    }
  }
}
