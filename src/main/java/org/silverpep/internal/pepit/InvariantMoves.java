package org.silverpep.internal.pepit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.silverpep.internal.pepit.RemovedRounding.Kind;

/** The null space of many sparse equations, up to the rounding of each one's own terms. */
final class InvariantMoves {
  /** What is left of a move, beside the terms that it meets, after some hundred roundings. */
  static final double ROUNDING = 1e-13;

  /** A pivot may be this much smaller than the best, for the sake of the preferred unknowns. */
  private static final double FAIR_PIVOT = 0.01;

  /** A linear condition on moves. */
  interface Equation {
    /** Returns what a move misses it by. */
    CompensatedSum miss(ExpandedSum move);
  }

  /** A move that changes one unknown by 1, which no other move changes. */
  private record Move(int own, ExpandedSum change) {}

  private List<Move> moves = new ArrayList<>();

  private InvariantMoves() {}

  /**
   * Returns one unknown for each move that meets all the equations. All can be set to zero.
   *
   * @param unknowns those that may move, with the ones to prefer first
   * @param equations passes on each equation, each time that it is asked
   */
  static List<Integer> idle(
      List<Integer> unknowns, Consumer<Consumer<Equation>> equations, RemovedRounding rounding) {
    InvariantMoves found = new InvariantMoves();
    unknowns.forEach(k -> found.moves.add(new Move(k, ExpandedSum.of(k))));
    equations.accept(found::eliminate);
    if (!found.moves.isEmpty()) {
      equations.accept(
          equation -> found.moves.removeIf(move -> !meets(equation.miss(move.change), rounding)));
    }
    return found.moves.stream().map(Move::own).toList();
  }

  private static boolean meets(CompensatedSum miss, RemovedRounding rounding) {
    if (miss.share() > ROUNDING) {
      return false;
    }
    if (!miss.is(0)) {
      rounding.add(miss.share() <= ExpandedSum.SAME ? Kind.SYMMETRY : Kind.LOOSE_SYMMETRY);
    }
    return true;
  }

  /** Takes one step of Gaussian elimination. */
  private void eliminate(Equation equation) {
    List<CompensatedSum> misses = moves.stream().map(move -> equation.miss(move.change)).toList();
    double largest = misses.stream().mapToDouble(CompensatedSum::share).max().orElse(0);
    if (largest <= ROUNDING) {
      return;
    }
    int pivot = moves.size() - 1;
    while (misses.get(pivot).share() <= Math.max(ROUNDING, FAIR_PIVOT * largest)) {
      pivot--;
    }
    List<Move> rest = new ArrayList<>();
    for (int m = 0; m < moves.size(); m++) {
      Move move = moves.get(m);
      if (misses.get(m).share() <= ROUNDING) {
        rest.add(move);
      } else if (m != pivot) {
        double factor = -misses.get(m).value() / misses.get(pivot).value();
        rest.add(new Move(move.own, move.change.plus(factor, moves.get(pivot).change)));
      }
    }
    moves = rest;
  }
}
