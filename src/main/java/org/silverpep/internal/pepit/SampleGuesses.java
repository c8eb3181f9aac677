package org.silverpep.internal.pepit;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.silverpep.internal.form.Name;
import org.silverpep.internal.pepit.PepitProblem.Sample;
import org.silverpep.internal.pepit.PepitProblem.Sampled;

/** Guesses what PEPit does not say. A wrong guess costs time, and does not change the value. */
final class SampleGuesses {
  /** The weights of a long recurrence add up to 1 only roughly. */
  private static final double ROUGHLY = 1e-9;

  private SampleGuesses() {}

  /**
   * Returns the basis vectors that move with the origin: each sample's weights on them sum to 1.
   */
  static BitSet points(PepitProblem problem) {
    List<Sample> samples = samples(problem.functions());
    BitSet decided = new BitSet();
    samples.forEach(sample -> sample.gradient().keys().forEach(key -> decided.set((int) key)));
    BitSet points = new BitSet();
    for (ExpandedSum x :
        samples.stream()
            .map(Sample::x)
            .sorted(Comparator.comparingInt(ExpandedSum::size))
            .toList()) {
      double missing = 1 - x.keys().filter(key -> points.get((int) key)).mapToDouble(x::get).sum();
      x.keys()
          .filter(key -> !decided.get((int) key) && Math.abs(x.get(key) - missing) <= ROUGHLY)
          .findFirst()
          .ifPresent(key -> points.set((int) key));
      x.keys().forEach(key -> decided.set((int) key));
    }
    return points;
  }

  /** Returns which sample is a solution: of this function, or else of a sum. It may be none, -1. */
  static int star(PepitProblem problem, Sampled function) {
    List<ExpandedSum> places = function.samples().stream().map(Sample::x).toList();
    return Stream.concat(function.samples().stream(), samples(problem.functions()).stream())
        .filter(sample -> sample.gradient().size() == 0 && places.contains(sample.x()))
        .findFirst()
        .map(
            sample ->
                function.samples().contains(sample)
                    ? function.samples().indexOf(sample)
                    : places.indexOf(sample.x()))
        .orElse(-1);
  }

  /** Numbers some samples from 0, leaving out the one that is the solution. */
  static List<Integer> numbers(int count, int star) {
    return IntStream.range(0, count)
        .mapToObj(k -> k == star ? Name.STAR : star >= 0 && k > star ? k - 1 : k)
        .toList();
  }

  private static List<Sample> samples(List<Sampled> functions) {
    return functions.stream().flatMap(function -> function.samples().stream()).toList();
  }
}
