package org.silverpep.internal.linalg;

/** Loops over stretches of arrays. */
public final class Vectors {
  private Vectors() {}

  /** Returns the inner product of a[i..i+n) and b[j..j+n). */
  public static double dot(double[] a, int i, double[] b, int j, int n) {
    // Four sums, because the compiler may not reorder one.
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int k = 0;
    for (; k + 3 < n; k += 4) {
      s0 += a[i + k] * b[j + k];
      s1 += a[i + k + 1] * b[j + k + 1];
      s2 += a[i + k + 2] * b[j + k + 2];
      s3 += a[i + k + 3] * b[j + k + 3];
    }
    for (; k < n; k++) {
      s0 += a[i + k] * b[j + k];
    }
    return (s0 + s1) + (s2 + s3);
  }

  /** Returns the inner product over the length of a. */
  public static double dot(double[] a, double[] b) {
    return dot(a, 0, b, 0, a.length);
  }

  /** Adds factor * x[i..i+n) to y[j..j+n). */
  public static void add(double factor, double[] x, int i, double[] y, int j, int n) {
    for (int k = 0; k < n; k++) {
      y[j + k] += factor * x[i + k];
    }
  }

  /** Adds factor * x to y, over the length of x. */
  public static void add(double factor, double[] x, double[] y) {
    for (int k = 0; k < x.length; k++) {
      y[k] += factor * x[k];
    }
  }

  /** Replaces the n-by-n matrix a by its symmetric part. */
  public static void symmetrize(int n, double[] a) {
    for (int i = 1; i < n; i++) {
      for (int j = 0; j < i; j++) {
        double mean = (a[i * n + j] + a[j * n + i]) / 2;
        a[i * n + j] = mean;
        a[j * n + i] = mean;
      }
    }
  }
}
