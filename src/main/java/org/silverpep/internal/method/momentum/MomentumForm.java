package org.silverpep.internal.method.momentum;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A matrix as a recurrence with one term of momentum. With u[t] = g[t] + s[t+1],
 *
 * <pre>
 * y[t]   = x[t] + c[t] (x[t] - x[t-1])
 * x[t+1] = x[t] + b[t] (x[t] - x[t-1]) - a[t] u[t] + d[t] u[t-1]
 * </pre>
 *
 * <p>The heavy ball and FISTA have d = 0, and OGM and POGM have d = b.
 */
public final class MomentumForm {
  /** An error below this share of the largest entry is rounding. */
  private static final double EXACT = 1e-12;

  /** Published tables have about four digits. */
  private static final double NEAR = 2e-4;

  private enum Correction {
    NONE,
    AS_INERTIA,
    FREE
  }

  private final boolean hasProx;
  private final double[] a;
  private final double[] b;
  private final double[] c;
  private final double[] d;
  private double error;

  private MomentumForm(double[][] rows, double[][] ahead, boolean hasProx, Correction correction) {
    this.hasProx = hasProx;
    int n = rows.length;
    a = new double[n];
    b = new double[n];
    c = new double[n];
    d = new double[n];
    Arrays.setAll(a, t -> rows[t][t]);
    for (int t = 1; t < n; t++) {
      double[] move = rows[t - 1].clone();
      c[t] = fit(ahead[t], move, t);
      move[t - 1] -= correction == Correction.AS_INERTIA ? 1 : 0;
      b[t] = fit(rows[t], move, correction == Correction.FREE ? t - 1 : t);
      d[t] =
          switch (correction) {
            case NONE -> 0;
            case AS_INERTIA -> b[t];
            case FREE -> b[t] * move[t - 1] - rows[t][t - 1];
          };
    }
  }

  /** Returns the multiple of a move that is nearest to the first entries of a row. */
  private double fit(double[] row, double[] move, int count) {
    double along = 0;
    double square = 0;
    for (int j = 0; j < count; j++) {
      along += row[j] * move[j];
      square += move[j] * move[j];
    }
    double weight = square == 0 ? 0 : along / square;
    for (int j = 0; j < count; j++) {
      error = Math.max(error, Math.abs(row[j] - weight * move[j]));
    }
    return weight;
  }

  /**
   * Returns the simplest form that a method has, exactly or else to about four digits.
   *
   * @param tables H alone, or G, S, A and B, with each row ending at the diagonal or before it
   */
  public static Optional<MomentumForm> of(List<double[][]> tables) {
    double[][] rows = tables.get(0);
    boolean hasProx = tables.size() > 1;
    double[][] ahead = hasProx ? tables.get(2) : new double[rows.length][rows.length];
    if (hasProx
        && !(Arrays.deepEquals(rows, tables.get(1)) && Arrays.deepEquals(ahead, tables.get(3)))) {
      return Optional.empty();
    }
    double size =
        Arrays.stream(rows).flatMapToDouble(Arrays::stream).map(Math::abs).max().orElse(0);
    List<MomentumForm> forms =
        Stream.of(Correction.values())
            .map(correction -> new MomentumForm(rows, ahead, hasProx, correction))
            .toList();
    return Stream.of(EXACT, NEAR)
        .flatMap(share -> forms.stream().filter(form -> form.error <= share * size))
        .findFirst();
  }

  /** Returns the weights that the {@link #recurrence} uses, by their names. */
  public Map<String, double[]> weights() {
    Map<String, double[]> weights = new LinkedHashMap<>();
    weights.put("a", a.clone());
    weights.put("b", b.clone());
    if (isUsed(c)) {
      weights.put("c", c.clone());
    }
    if (isUsed(d)) {
      weights.put("d", d.clone());
    }
    return weights;
  }

  private static boolean isUsed(double[] weights) {
    return Arrays.stream(weights).anyMatch(weight -> weight != 0);
  }

  /** Returns the most by which an entry of a row differs from the form, given the row before. */
  public double error() {
    return error;
  }

  /** Returns the method as one would write it in a program. */
  public String recurrence() {
    String gradient = isUsed(c) ? "grad f(x[t] + c[t] (x[t] - x[t-1]))" : "grad f(x[t])";
    String last = hasProx ? "(g[t-1] + s[t])" : "g[t-1]";
    String move =
        "x[t] + b[t] (x[t] - x[t-1]) - a[t] " + gradient + (isUsed(d) ? " + d[t] " + last : "");
    return "x[t+1] = " + (hasProx ? "prox of a[t] h at " : "") + move;
  }
}
