package org.silverpep.internal.method.joins;

/**
 * The optimised basic schedules of Grimmer, Shu and Wang, and of Zhang and Jiang. A schedule is the
 * best join [S, m, S] or [S, m, F] of two shorter ones.
 */
public final class OptimisedBasic {
  /** Many splits tie exactly; the shortest left part wins, whatever the rounding. */
  private static final double TIE = 1e-13;

  private final int n;
  private final Family selfDual;

  /** Finds the best joins for every length up to n. */
  public OptimisedBasic(int n) {
    this.n = n;
    selfDual = new Family(Join.S);
    selfDual.optimise(selfDual);
  }

  /** Returns OBS-S. */
  public double[] selfDual() {
    return selfDual.steps();
  }

  /** Returns OBS-F. */
  public double[] forGap() {
    return family(Join.F).steps();
  }

  /** Returns OBS-S or OBS-F for every length up to n. */
  Family family(Join join) {
    if (join == Join.S) {
      return selfDual;
    }
    Family family = new Family(join);
    family.optimise(selfDual);
    return family;
  }

  /** For each length, the best rate under one join and the length of its left part. */
  final class Family {
    private final Join join;
    private final double[] rates = new double[n + 1];
    private final int[] splits = new int[n + 1];

    Family(Join join) {
      this.join = join;
    }

    void optimise(Family leftParts) {
      rates[0] = 1;
      for (int length = 1; length <= n; length++) {
        rates[length] = Double.POSITIVE_INFINITY;
        for (int left = 0; left < length; left++) {
          double rate = join.rate(leftParts.rates[left], rates[length - 1 - left]);
          if (rate < rates[length] * (1 - TIE)) {
            rates[length] = rate;
            splits[length] = left;
          }
        }
      }
    }

    double rate(int length) {
      return rates[length];
    }

    int split(int length) {
      return splits[length];
    }

    double[] steps() {
      double[] steps = new double[n];
      fill(steps, 0, n);
      return steps;
    }

    private void fill(double[] steps, int from, int length) {
      if (length > 0) {
        int left = splits[length];
        int right = length - 1 - left;
        selfDual.fill(steps, from, left);
        steps[from + left] = join.middle(selfDual.rates[left], rates[right]);
        fill(steps, from + left + 1, right);
      }
    }
  }
}
