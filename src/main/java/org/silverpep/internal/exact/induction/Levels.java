package org.silverpep.internal.exact.induction;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.exact.induction.Definitions.InterpolationPoint;
import org.silverpep.internal.exact.induction.Definitions.Minorant;
import org.silverpep.internal.exact.induction.Definitions.StepBlock;
import org.silverpep.internal.exact.induction.Definitions.SymbolicIterate;
import org.silverpep.internal.run.Deadline;

/**
 * Runs the method on symbols for some levels, and names the inequalities that hold there. Level i
 * is one long step from b(i−1) to ai, and then a block to bi with the minorants Gi, Si and Ei.
 */
final class Levels {
  /**
   * The end of a level, whose steps sum to R − 1.
   *
   * @param e the minorant E of the block that ends there, if one does
   */
  record LevelEnd(Laurent r, SymbolicIterate iterate, @Nullable Minorant e) {}

  /** The points and the minorants of one function. */
  private record Side(Map<String, InterpolationPoint> points, Map<String, Minorant> minorants) {
    Side() {
      this(new HashMap<>(Map.of("*", InterpolationPoint.MINIMISER)), new HashMap<>());
    }
  }

  private static final String START = "x";
  private static final Pattern PAIR = Pattern.compile("([fh])\\(([^,]*),([^,]*)\\)");

  final LevelEnd first;
  final LevelEnd last;
  private final Side f = new Side();
  private final Side h = new Side();
  private final Map<String, Symbolic> blocks = new HashMap<>();
  private final Set<String> subgradients = new HashSet<>();

  private Levels(LevelEnd first, int count) {
    this.first = first;
    LevelEnd end = first;
    addEnd(end, 0);
    for (int i = 1; i <= count; i++) {
      end = next(end, i);
      addEnd(end, i);
    }
    last = end;
  }

  /** Runs the first levels from x0. That is no point of h, so its value of h is never used. */
  static Levels fromStart(int count) {
    return new Levels(new LevelEnd(Laurent.ONE, start(), null), count);
  }

  /** Runs one more level from the end of a level j ≥ 2, where ε = 1/ρ^j. */
  static Levels oneMore() {
    return new Levels(new LevelEnd(Laurent.EPSILON.power(-1), start(), Minorant.unknown("E0")), 1);
  }

  private static SymbolicIterate start() {
    return SymbolicIterate.at(Symbolic.vector(START), Symbolic.value("h0"), "0");
  }

  private LevelEnd next(LevelEnd from, int i) {
    String tag = Integer.toString(i);
    Symbolic s = Symbolic.vector("s" + tag);
    subgradients.add("s" + tag);
    InterpolationPoint a = from.iterate.step(Definitions.longStep(from.r), s, tag);
    Laurent r = from.r.times(Laurent.RHO);
    Laurent sum = from.r.minus(Laurent.ONE);
    String name = (sum.isZero() ? "b" : "a") + tag;
    h.points.put(name, a);
    h.minorants.put(name, a.tangent(s));
    if (sum.isZero()) {
      return new LevelEnd(r, SymbolicIterate.at(a.y(), a.value(), tag), null);
    }
    StepBlock block = StepBlock.unknown(sum, a, tag);
    blocks.put("block" + tag, block.claim());
    f.minorants.put("G" + tag, block.g());
    h.minorants.put("S" + tag, block.s());
    subgradients.add("S" + tag);
    return new LevelEnd(r, block.end(), block.e());
  }

  private void addEnd(LevelEnd end, int i) {
    f.points.put("b" + i, end.iterate.ofF());
    f.minorants.put("b" + i, end.iterate.tangent());
    if (end.e != null) {
      h.points.put("b" + i, end.iterate.ofH());
      h.minorants.put("E" + i, end.e);
      subgradients.add("E" + i);
    }
  }

  private @Nullable Symbolic inequality(String name) {
    Matcher pair = PAIR.matcher(name);
    if (!pair.matches()) {
      return blocks.get(name);
    }
    Side side = pair.group(1).equals("f") ? f : h;
    InterpolationPoint point = side.points.get(pair.group(2));
    Minorant minorant = side.minorants.get(pair.group(3));
    return point == null || minorant == null ? null : minorant.gap(point);
  }

  /**
   * Returns why some weights do not show a goal to be non-negative on a box, if they do not.
   *
   * @param top K = ρ^k for the whole run. It must exceed the first R on the box, so that the
   *     half-line's x = 2K − R − 1 is not 0
   */
  Optional<String> fault(
      Symbolic goal, Map<String, Laurent> weights, Laurent top, ParameterBox box, Deadline stop) {
    Identity identity = new Identity(goal, box, stop);
    for (Map.Entry<String, Laurent> weight : weights.entrySet()) {
      Symbolic inequality = inequality(weight.getKey());
      if (inequality == null) {
        return Optional.of("there is no inequality " + weight.getKey());
      }
      identity.use(weight.getKey(), weight.getValue(), inequality);
    }
    Map<String, Laurent> line = new HashMap<>();
    subgradients.forEach(name -> line.put(name, Laurent.ONE));
    line.put(START, top.plus(top).minus(first.r).minus(Laurent.ONE));
    return identity.fault(line, START);
  }
}
