package org.silverpep.internal.method.joins;

import java.util.List;

/**
 * The optimised basic schedules, changed to serve proximal GD: they grow from a head of two steps,
 * and each join whose left part holds that head is shortened by a deficit. The right parts are
 * OBS-S and OBS-F. Of all such nestings this is the one with the largest sum.
 */
public final class Composed {
  /**
   * The numbers that the nesting leaves open.
   *
   * @param first the head's first step
   * @param second the head's second step
   * @param opening the deficit of a join that extends the head alone
   * @param extending the deficit of the later joins that extend it
   * @param closing the deficit of the last join, which adds OBS-F
   */
  public record Rule(
      double first, double second, double opening, double extending, double closing) {}

  /** What scripts/SearchComposed.java finds. */
  public static final Rule RULE = new Rule(1.52, 1.48, 0.04, 0.04, 0.032);

  /**
   * The head and a join leave no room for a tail in up to three steps. These are best-known, cut.
   */
  private static final List<List<Double>> SHORTEST =
      List.of(List.of(1.5), List.of(1.449, 1.8), List.of(1.432, 2.294, 1.5));

  private static final int HEAD = 2;

  /**
   * A join of OBS is as long as its proof allows, so rounding it up would lose the exact rate. This
   * factor takes off more than the few roundings in the formula can add.
   */
  private static final double SAFE = 1 - 4e-15;

  /** Sums that differ by less than this share tie, and the longer left part wins. */
  private static final double TIE = 1e-12;

  private final Rule rule;
  private final OptimisedBasic.Family extensible;
  private final OptimisedBasic.Family finished;

  /** For each length that holds the head, the largest sum and the length of its left part. */
  private final double[] sums;

  private final int[] splits;

  private Composed(int n, Rule rule) {
    this.rule = rule;
    OptimisedBasic basic = new OptimisedBasic(n);
    extensible = basic.family(Join.S);
    finished = basic.family(Join.F);
    sums = new double[n + 1];
    splits = new int[n + 1];
    sums[HEAD] = rule.first() + rule.second();
    for (int length = HEAD + 1; length <= n; length++) {
      chooseSplit(length, length == n ? Join.F : Join.S);
    }
  }

  /** Returns n steps. */
  public static double[] steps(int n, Rule rule) {
    return n <= SHORTEST.size()
        ? SHORTEST.get(n - 1).stream().mapToDouble(step -> step).toArray()
        : new Composed(n, rule).withHead(n, Join.F);
  }

  /** Returns whether scripts/VerifyComposed.java proves the rate 1 / (4 sum) at this length. */
  public static boolean isVerified(int n) {
    return n <= 64 || n == 127 || n == 255 || n == 511 || n == 1023;
  }

  private void chooseSplit(int length, Join join) {
    for (int left = HEAD; left < length; left++) {
      double right = family(join).rate(length - 1 - left);
      double step = join.middle(Join.S.rateOfSum(sums[left]), right) - deficit(left, join);
      double sum = sums[left] + step + join.sumOfRate(right);
      if (sum > sums[length] * (1 - TIE)) {
        sums[length] = sum;
        splits[length] = left;
      }
    }
  }

  private double deficit(int left, Join join) {
    return join == Join.F ? rule.closing() : left == HEAD ? rule.opening() : rule.extending();
  }

  private OptimisedBasic.Family family(Join join) {
    return join == Join.S ? extensible : finished;
  }

  private double[] withHead(int length, Join join) {
    if (length == HEAD) {
      return new double[] {rule.first(), rule.second()};
    }
    int left = splits[length];
    double[] steps = join.of(withHead(left, Join.S), basic(length - 1 - left, join));
    steps[left] -= deficit(left, join);
    return steps;
  }

  private double[] basic(int length, Join join) {
    if (length == 0) {
      return new double[0];
    }
    int left = family(join).split(length);
    double[] steps = join.of(basic(left, Join.S), basic(length - 1 - left, join));
    steps[left] *= SAFE;
    return steps;
  }
}
