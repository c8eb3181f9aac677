package org.silverpep.internal.exact.induction;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.silverpep.internal.run.Deadline;

/** Checks that a goal is a sum of weighted inequalities and of squares, on a whole range. */
final class Identity {
  private final ParameterBox box;
  private final Deadline stop;
  private Symbolic remainder;
  private Optional<String> fault = Optional.empty();

  Identity(Symbolic goal, ParameterBox box, Deadline stop) {
    remainder = goal;
    this.box = box;
    this.stop = stop;
  }

  /** Takes a multiple of a quantity that is never negative off the goal. */
  void use(String name, Laurent weight, Symbolic nonNegative) {
    stop.check();
    if (fault.isEmpty() && !box.provesNonNegative(weight, stop)) {
      fault = Optional.of("the weight of " + name + " is not shown to be non-negative");
    }
    remainder = remainder.minus(nonNegative.times(weight));
  }

  /** Returns why the goal is not shown to be non-negative, if it is not. */
  Optional<String> fault() {
    return fault.or(this::valueFault).or(() -> squaresFault(vectors()));
  }

  /**
   * Checks a remainder that vanishes along a line. Moving along the line brings one vector to 0 and
   * keeps the remainder's value, so that vector can be left out of the squares.
   *
   * @param line the vectors of the line that are not 0
   * @param pivot a vector that is nowhere 0 on the line
   */
  Optional<String> fault(Map<String, Laurent> line, String pivot) {
    return fault
        .or(this::valueFault)
        .or(() -> lineFault(line))
        .or(() -> squaresFault(vectors().stream().filter(u -> !u.equals(pivot)).toList()));
  }

  private Optional<String> valueFault() {
    return remainder.terms().keySet().stream().allMatch(Symbolic.InnerProduct.class::isInstance)
        ? Optional.empty()
        : Optional.of("the function values do not cancel");
  }

  private Optional<String> lineFault(Map<String, Laurent> line) {
    for (String u : vectors()) {
      Laurent slope = Laurent.ZERO;
      for (Map.Entry<String, Laurent> entry : line.entrySet()) {
        slope = slope.plus(remainder.hessian(u, entry.getKey()).times(entry.getValue()));
      }
      if (!slope.isZero()) {
        return Optional.of("what remains does not vanish along the half-line");
      }
    }
    return Optional.empty();
  }

  private Optional<String> squaresFault(List<String> vectors) {
    List<List<Laurent>> matrix =
        vectors.stream()
            .map(u -> vectors.stream().map(v -> remainder.hessian(u, v)).toList())
            .toList();
    return box.provesSemidefinite(matrix, stop)
        ? Optional.empty()
        : Optional.of("what remains is not shown to be a sum of squares");
  }

  private List<String> vectors() {
    return remainder.terms().keySet().stream()
        .map(Symbolic.InnerProduct.class::cast)
        .flatMap(product -> Stream.of(product.first(), product.second()))
        .distinct()
        .sorted()
        .toList();
  }
}
