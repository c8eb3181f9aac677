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
public final class Inequalities {
  /**
   * A claim holds the gap of E at the end U + 1 times, and no proof needs more than a few. Adding
   * the rest back here spares the search for multipliers a cancellation of that size.
   */
  private static final Surd GAPS_KEPT = Surd.of(8, 0, 1);

  /**
   * An inequality, whose quantity is never negative.
   *
   * @param span how many pieces lie between the minorant and the point; 0 with x*
   */
  public record Row(int span, Supplier<Quantity> quantity) {}

  private record Placed<T>(String name, int piece, T value) {}

  /** The points and the minorants of one function. */
  private record Side(String name, List<Placed<Sample>> samples, List<Placed<Minorant>> minorants) {
    Side(String name) {
      this(name, new ArrayList<>(), new ArrayList<>());
    }
  }

  private final Symbols symbols = new Symbols();
  private final Map<String, Row> rows = new LinkedHashMap<>();
  private final Side f = new Side("f");
  private final Side h = new Side("h");
  private final Combination start = symbols.vector();
  private Iterate last;
  private Surd sum = Surd.ZERO;
  private long length;

  /** Runs the method on symbols. Only the last piece may be closed. */
  public Inequalities(List<Piece> pieces) {
    last = new Iterate(start, symbols.vector(), symbols.value(), Quantity.ZERO);
    addLast(0);
    for (int p = 1; p <= pieces.size(); p++) {
      if (pieces.get(p - 1).closed() && p < pieces.size()) {
        throw new IllegalArgumentException("only the last block can be closed");
      }
      add(pieces.get(p - 1), p);
    }
    addRows(f);
    addRows(h);
  }

  private void add(Piece piece, int p) {
    sum = sum.plus(piece.sum());
    symbols.expect(1 / (1 + sum.doubleValue()));
    Combination slope = symbols.subgradient();
    Sample first =
        new Sample(last.x().plus(piece.step().negate(), last.g().plus(slope)), symbols.value());
    length++;
    h.samples().add(new Placed<>("" + length, p, first));
    h.minorants().add(new Placed<>("" + length, p, first.tangent(slope)));
    length += piece.block().length();
    Block block = Block.unknown(symbols, piece.closed(), piece.block().sum(), first);
    last = block.end();
    if (block.sum().isZero()) {
      addLast(p);
      return;
    }
    f.minorants().add(new Placed<>("G" + length, p, block.g()));
    h.minorants().add(new Placed<>("S" + length, p, block.s()));
    Surd spare = block.sum().minus(GAPS_KEPT);
    Quantity claim =
        block.claim().plus(spare.signum() > 0 ? spare : Surd.ZERO, block.e().gap(last.ofH()));
    rows.put("block(" + length + ")", new Row(0, () -> claim));
    if (!piece.closed()) {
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
      Sample minimiser = new Sample(Combination.ZERO, Quantity.ZERO);
      rows.put(side.name() + "(*" + rest, new Row(0, () -> minorant.value().gap(minimiser)));
      for (Placed<Sample> sample : side.samples()) {
        if (!sample.name().equals(minorant.name())) {
          rows.put(
              side.name() + "(" + sample.name() + rest,
              new Row(
                  Math.abs(sample.piece() - minorant.piece()),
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

  /** Returns 1 / (4 sum), the only rate that these inequalities can prove. */
  public Surd lineRate() {
    return Surd.of(1, 0, 4).over(sum);
  }

  /** Returns |x0|²/2 − F(xn) / (2 rate), which is not negative if the rate is a bound. */
  public Quantity goal(Surd rate) {
    return Quantity.halfSquare(start).minus(Surd.HALF.over(rate), last.f().plus(last.h()));
  }

  /** Returns the vectors of the half-line after the shift: x0 = 2 sum, no gradients, and s = 1. */
  public Combination line() {
    return symbols.subgradients().plus(Surd.TWO.times(sum), start);
  }
}
