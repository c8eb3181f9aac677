package org.silverpep.internal.exact.line;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.silverpep.internal.exact.Surd;

/**
 * What a proof may use, by name, with x*, the gradients and the values there all shifted to 0.
 *
 * <p>{@code f(i,j)} and {@code h(i,j)} are the interpolation inequalities, less those with j = *,
 * to which a tight proof can give no weight. For the block that ends at the iterate j, {@code
 * block(j)} is its claim, and {@code f(i,Gj)}, {@code h(i,Sj)} and {@code h(i,Ej)} say that the
 * iterate i lies above its minorants.
 */
public final class TightInequalities {
  /**
   * A claim holds the gap of E at the end U + 1 times, and no proof needs more than a few. Adding
   * the rest back here spares the search for multipliers a cancellation of that size.
   */
  private static final Surd GAPS_KEPT = Surd.of(8, 0, 1);

  /**
   * An inequality, whose quantity is never negative.
   *
   * @param span how many segments lie between the minorant and the point; 0 with x*
   */
  public record Row(int span, Supplier<GramExpression> quantity) {}

  private record Placed<T>(String name, int segment, T value) {}

  /** The points and the minorants of one function. */
  private record Side(
      String name, List<Placed<InterpolationPoint>> samples, List<Placed<Minorant>> minorants) {
    Side(String name) {
      this(name, new ArrayList<>(), new ArrayList<>());
    }
  }

  private final boolean composite;
  private final Symbols symbols;
  private final Map<String, Row> rows = new LinkedHashMap<>();
  private final Side f = new Side("f");
  private final Side h = new Side("h");
  private final Combination start;
  private SymbolicIterate last;
  private Surd sum = Surd.ZERO;
  private long length;

  /** Runs the method on symbols. The segments must pass the first check of a {@link LineProof}. */
  public TightInequalities(boolean composite, List<Segment> segments) {
    this.composite = composite;
    symbols = new Symbols(composite);
    start = symbols.vector();
    last = new SymbolicIterate(start, Combination.ZERO, GramExpression.ZERO, GramExpression.ZERO);
    if (!segments.get(0).step().isZero()) {
      last = new SymbolicIterate(start, symbols.gradient(), symbols.value(), GramExpression.ZERO);
      addLast(0);
    }
    for (int p = 1; p <= segments.size(); p++) {
      add(segments.get(p - 1), p);
    }
    addRows(f);
    if (composite) {
      addRows(h);
    }
  }

  private void add(Segment segment, int p) {
    sum = sum.plus(segment.sum());
    symbols.expect(1 / (1 + sum.doubleValue()));
    Combination slope = symbols.subgradient();
    InterpolationPoint first =
        new InterpolationPoint(
            last.x().plus(segment.step().negate(), last.g().plus(slope)), symbols.valueOfH());
    length += segment.step().isZero() ? 0 : 1;
    h.samples().add(new Placed<>("" + length, p, first));
    h.minorants().add(new Placed<>("" + length, p, first.tangent(slope)));
    length += segment.block().length();
    StepBlock block = StepBlock.unknown(symbols, segment.closed(), segment.block().sum(), first);
    last = block.end();
    if (block.sum().isZero()) {
      addLast(p);
      return;
    }
    f.minorants().add(new Placed<>("G" + length, p, block.g()));
    h.minorants().add(new Placed<>("S" + length, p, block.s()));
    Surd spare = block.sum().minus(GAPS_KEPT);
    GramExpression claim =
        block.claim().plus(spare.signum() > 0 ? spare : Surd.ZERO, block.e().gap(last.ofH()));
    rows.put("block(" + length + ")", new Row(0, () -> claim));
    if (!segment.closed()) {
      h.minorants().add(new Placed<>("E" + length, p, block.e()));
      h.samples().add(new Placed<>("" + length, p, last.ofH()));
      addLast(p);
    }
  }

  private void addLast(int p) {
    f.samples().add(new Placed<>("" + length, p, last.ofF()));
    f.minorants().add(new Placed<>("" + length, p, last.tangent()));
  }

  private void addRows(Side side) {
    for (Placed<Minorant> minorant : side.minorants()) {
      String rest = "," + minorant.name() + ")";
      InterpolationPoint minimiser = new InterpolationPoint(Combination.ZERO, GramExpression.ZERO);
      rows.put(side.name() + "(*" + rest, new Row(0, () -> minorant.value().gap(minimiser)));
      for (Placed<InterpolationPoint> sample : side.samples()) {
        if (!sample.name().equals(minorant.name())) {
          rows.put(
              side.name() + "(" + sample.name() + rest,
              new Row(
                  Math.abs(sample.segment() - minorant.segment()),
                  () -> minorant.value().gap(sample.value())));
        }
      }
    }
  }

  /** Returns the inequalities. */
  public Map<String, Row> rows() {
    return Collections.unmodifiableMap(rows);
  }

  /** Returns the symbols. The first vector is x0. */
  public Symbols symbols() {
    return symbols;
  }

  /** Returns |x0|²/2 − F(xn) / (2 rate), which is not negative if the rate is a bound. */
  public GramExpression goal(Surd rate) {
    return GramExpression.halfSquare(start).minus(Surd.HALF.over(rate), last.f().plus(last.h()));
  }

  /**
   * Returns the vectors of the instance, shifted and scaled to the slope 1. With an h, x0 = 2 sum,
   * g = 0 and s = 1. Without, x0 = 2 sum + 1 and g = 1.
   */
  public Combination line() {
    return symbols.slopes().plus(Surd.HALF.over(LineClaim.lineRate(composite, sum)), start);
  }
}
