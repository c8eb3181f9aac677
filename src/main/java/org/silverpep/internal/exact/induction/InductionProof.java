package org.silverpep.internal.exact.induction;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.silverpep.internal.exact.Check;
import org.silverpep.internal.exact.Surd;
import org.silverpep.internal.exact.induction.Definitions.Minorant;
import org.silverpep.internal.exact.induction.Definitions.SymbolicIterate;
import org.silverpep.internal.exact.induction.Levels.LevelEnd;
import org.silverpep.internal.run.Deadline;

/**
 * What is meant to prove that |x0|²/2 ≥ V(3) ≥ … ≥ V(k − 1) ≥ (2ρ^k − 2) F(xn), for every k. At
 * level j of k, V has the parameters ε = 1/ρ^j and η = ρ^j/ρ^k.
 *
 * @param invariant the {@link #COEFFICIENTS} of V
 * @param identities the weight of each inequality, in each of the {@link #IDENTITIES}
 */
public record InductionProof(
    Map<String, Laurent> invariant, Map<String, Map<String, Laurent>> identities) {
  /** The rate that is proved. */
  public static final String FORMULA = "1/(4 rho^k - 4)";

  static final List<String> COEFFICIENTS =
      List.of("gg", "gE", "EE", "gx", "Ex", "xx", "gap", "f", "h");
  static final List<String> IDENTITIES = List.of("k1", "k2", "k3", "base", "step", "closing");

  /** The level at which the induction starts. Up to it, each k has an identity of its own. */
  private static final int BASE = 3;

  /** Checks the block lemma and each identity. */
  public List<Check> checks(Deadline stop) {
    List<Check> checks = new ArrayList<>();
    checks.add(
        new Check(
            "gluing",
            "two blocks of any level glue into one",
            LevelGluing.fault(
                Definitions.longStep(LevelGluing.R), Definitions.StepBlock::claim, stop)));
    IDENTITIES.forEach(name -> checks.add(check(name, stop)));
    return checks;
  }

  /** Checks one of the identities. */
  Check check(String name, Deadline stop) {
    Map<String, Laurent> weights = identities.getOrDefault(name, Map.of());
    Surd epsilon = Surd.RHO.power(-BASE);
    switch (name) {
      case "base" -> {
        // k ≥ 4, so η ≤ 1/ρ.
        Levels run = Levels.fromStart(BASE);
        Laurent top = run.last.r().times(Laurent.ETA.power(-1));
        Symbolic goal = run.first.iterate().x().halfSquare().minus(invariant(run.last, top));
        ParameterBox box = new ParameterBox(Surd.ONE, Surd.RHO.power(-1));
        return new Check(
            name,
            "the invariant holds at level 3, for every k >= 4",
            run.fault(goal, weights, top, box, stop));
      }
      case "step" -> {
        // 3 ≤ j ≤ k − 2.
        Levels run = Levels.oneMore();
        Laurent top = Laurent.EPSILON.times(Laurent.ETA).power(-1);
        Symbolic goal = invariant(run.first, top).minus(invariant(run.last, top));
        ParameterBox box = new ParameterBox(epsilon, Surd.RHO.power(-2));
        return new Check(
            name,
            "it passes from level j to j + 1, for 3 <= j <= k - 2",
            run.fault(goal, weights, top, box, stop));
      }
      case "closing" -> {
        // j = k − 1 ≥ 3.
        Levels run = Levels.oneMore();
        Symbolic goal = invariant(run.first, run.last.r()).minus(scaledGap(run.last));
        ParameterBox box = new ParameterBox(epsilon, Surd.ONE);
        return new Check(
            name,
            "at level k - 1 it gives the bound",
            run.fault(goal, weights, run.last.r(), box, stop));
      }
      default -> {
        int k = IDENTITIES.indexOf(name) + 1;
        Levels run = Levels.fromStart(k);
        Symbolic goal = run.first.iterate().x().halfSquare().minus(scaledGap(run.last));
        ParameterBox box = new ParameterBox(Surd.ONE, Surd.ONE);
        return new Check(
            name,
            "the bound holds for k = " + k,
            run.fault(goal, weights, run.last.r(), box, stop));
      }
    }
  }

  /** Returns (2K − 2) F at the end of the run, where R = K. */
  private static Symbolic scaledGap(LevelEnd end) {
    Laurent sum = end.r().minus(Laurent.ONE);
    return end.iterate().f().plus(end.iterate().h()).times(sum.plus(sum));
  }

  /** Returns V at the end of a level, in a run that ends at K = top. */
  private Symbolic invariant(LevelEnd end, Laurent top) {
    Laurent r = end.r();
    Laurent eta = r.times(top.power(-1));
    Function<String, Laurent> c =
        name -> invariant.getOrDefault(name, Laurent.ZERO).at(r.power(-1), eta);
    SymbolicIterate b = end.iterate();
    Minorant minorant = Objects.requireNonNull(end.e());
    Symbolic g = b.g().times(r);
    Symbolic e = minorant.slope().times(r);
    Symbolic x = b.x().times(eta);
    return Stream.of(
            b.x().halfSquare(),
            b.f().plus(b.h()).times(r.minus(Laurent.ONE)),
            g.dot(g).times(c.apply("gg")),
            g.dot(e).times(c.apply("gE")),
            e.dot(e).times(c.apply("EE")),
            g.dot(x).times(c.apply("gx")),
            e.dot(x).times(c.apply("Ex")),
            x.dot(x).times(c.apply("xx")),
            minorant.gap(b.ofH()).times(r.times(c.apply("gap"))),
            b.f().times(r.times(eta).times(c.apply("f"))),
            b.h().times(r.times(eta).times(c.apply("h"))))
        .reduce(Symbolic.ZERO, Symbolic::plus);
  }
}
