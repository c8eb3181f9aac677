package org.silverpep.internal.linalg;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.run.Deadline;

/** Eigenvalues of a small symmetric matrix: Householder reduction, then implicit QR steps. */
final class SymmetricEigen {
  private SymmetricEigen() {}

  static void decompose(int n, double[] a, double[] values, Deadline deadline) {
    double[] work = Arrays.copyOf(a, n * n);
    Arrays.fill(a, 0, n * n, 0);
    for (int i = 0; i < n; i++) {
      a[i * n + i] = 1;
    }
    double[] beside = new double[n];
    double scale = reduce(n, work, values, beside, a, deadline);
    int high = n - 1;
    for (int sweeps = 0; high > 0 && sweeps < 60 * n; sweeps++) {
      int low = high;
      while (low > 0 && Math.abs(beside[low - 1]) > 2e-16) {
        low--;
      }
      if (low == high) {
        high--;
      } else {
        deadline.count(6.0 * n * (high - low));
        sweep(n, values, beside, low, high, a);
      }
    }
    for (int i = 0; i < n; i++) {
      values[i] /= scale;
    }
  }

  /** Bisects, with two probes at a time because each alone would leave the processor waiting. */
  static double smallest(int n, double[] a, Deadline deadline) {
    double[] diagonal = new double[n];
    double[] beside = new double[n];
    double scale = reduce(n, a, diagonal, beside, null, deadline);
    double low = Double.POSITIVE_INFINITY;
    double high = low;
    for (int i = 0; i < n; i++) {
      low =
          Math.min(low, diagonal[i] - Math.abs(beside[i]) - (i == 0 ? 0 : Math.abs(beside[i - 1])));
      high = Math.min(high, diagonal[i]);
    }
    for (int pass = 0; pass < 34; pass++) {
      double first = low + (high - low) / 3;
      double second = high - (high - low) / 3;
      switch (below(n, diagonal, beside, first, second)) {
        case 0 -> high = first;
        case 1 -> {
          low = first;
          high = second;
        }
        default -> low = second;
      }
    }
    return low / scale;
  }

  /** Returns how many of two ascending shifts leave all leading minors positive. */
  private static int below(int n, double[] d, double[] e, double first, double second) {
    double p = d[0] - first;
    double pBefore = 1;
    double q = d[0] - second;
    double qBefore = 1;
    for (int i = 1; i < n && p > 0; i++) {
      double square = e[i - 1] * e[i - 1];
      double pNext = (d[i] - first) * p - square * pBefore;
      double qNext = q > 0 ? (d[i] - second) * q - square * qBefore : 0;
      pBefore = p;
      qBefore = q;
      p = pNext;
      q = qNext;
      if (i % 8 == 0) { // Keeps the minors in range.
        p /= pBefore;
        q /= qBefore;
        pBefore = 1;
        qBefore = 1;
      }
    }
    return p > 0 ? (q > 0 ? 2 : 1) : 0;
  }

  /** Makes a multiple of the matrix tridiagonal, and returns the factor. */
  private static double reduce(
      int n,
      double[] a,
      double[] diagonal,
      double[] beside,
      double @Nullable [] vectors,
      Deadline deadline) {
    // A power of two brings the entries near 1, so that their squares stay in range.
    double largest = Double.MIN_NORMAL;
    for (int i = 0; i < n * n; i++) {
      largest = Math.max(largest, Math.abs(a[i]));
    }
    double scale = Math.scalb(1.0, -Math.getExponent(largest));
    for (int i = 0; i < n * n; i++) {
      a[i] *= scale;
    }
    double[] work = new double[n];
    for (int last = n - 1; last >= 0; last--) {
      deadline.count(8.0 * n * last);
      diagonal[last] = a[last * n + last];
      if (last > 0) {
        beside[last - 1] = reflect(n, a, last, work, vectors);
      }
    }
    return scale;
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
    // Only the lower triangle is read and kept.
    for (int i = 0; i < k; i++) {
      double vi = a[v + i];
      double sum = a[i * n + i] * vi;
      for (int j = 0; j < i; j++) {
        double entry = a[i * n + j];
        sum += entry * a[v + j];
        p[j] += entry * vi;
      }
      p[i] = sum;
    }
    Vectors.add(-Vectors.dot(p, 0, a, v, k) / 2, a, v, p, 0, k);
    for (int i = 0; i < k; i++) {
      double vi = a[v + i];
      double pi = p[i];
      for (int j = 0; j <= i; j++) {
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
  private static void sweep(int n, double[] d, double[] e, int low, int high, double[] vectors) {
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
      for (int j = k * n; j < k * n + n; j++) {
        double upper = vectors[j];
        vectors[j] = c * upper + s * vectors[j + n];
        vectors[j + n] = c * vectors[j + n] - s * upper;
      }
    }
  }
}
