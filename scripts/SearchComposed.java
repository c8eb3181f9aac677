import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.silverpep.analysis.TightRate;
import org.silverpep.internal.method.joins.Composed;
import org.silverpep.proof.ProofException;
import org.silverpep.schedule.Schedules;

/**
 * Searches the head and the deficits of the schedule composed. A move changes one or two of the
 * five numbers, and is kept if it raises the sums and the rate is still proved exactly at every
 * trial length. It takes some minutes. After scripts/pep has built the jar:
 *
 * <pre>java -cp target/silverpep.jar scripts/SearchComposed.java</pre>
 */
public final class SearchComposed {
  /** In thousandths, as in {@link Composed.Rule}. */
  private static final List<Integer> START = List.of(1520, 1480, 40, 40, 34);

  /** No move passes these, so no length gets a smaller sum than under the rule that has them. */
  private static final int LEAST_HEAD = 3000;

  private static final int MOST_DEFICIT = 40;

  private static final int STRIDE = 2;

  private final List<Integer> lengths =
      new ArrayList<>(List.of(35, 46, 4, 5, 7, 9, 11, 17, 22, 31, 44, 63, 255, 1023));

  private SearchComposed() {}

  public static void main(String[] args) {
    new SearchComposed().run();
  }

  private void run() {
    Optional<List<Integer>> next = Optional.of(START);
    while (next.isPresent()) {
      List<Integer> best = next.get();
      System.out.printf("%s gains %.4f%%%n", rule(best), 100 * (merit(best) - merit(START)));
      next = moves(best).stream().filter(this::verifies).findFirst();
    }
  }

  /** Returns the neighbours with larger sums, the best first. */
  private List<List<Integer>> moves(List<Integer> from) {
    List<List<Integer>> moves = new ArrayList<>();
    for (int i = 0; i < from.size(); i++) {
      for (int sign : List.of(-1, 1)) {
        List<Integer> one = moved(from, i, sign * STRIDE);
        moves.add(one);
        for (int j = 0; j < i; j++) {
          moves.add(moved(one, j, STRIDE));
          moves.add(moved(one, j, -STRIDE));
        }
      }
    }
    double present = merit(from);
    moves.removeIf(move -> move.get(0) + move.get(1) < LEAST_HEAD);
    moves.removeIf(move -> Collections.max(move.subList(2, move.size())) > MOST_DEFICIT);
    moves.removeIf(move -> merit(move) < present + 1e-9);
    moves.sort(Comparator.comparingDouble(move -> -merit(move)));
    return moves;
  }

  private static List<Integer> moved(List<Integer> from, int index, int change) {
    List<Integer> to = new ArrayList<>(from);
    to.set(index, from.get(index) + change);
    return to;
  }

  /** The mean logarithm of the sums. */
  private double merit(List<Integer> numbers) {
    return lengths.stream()
        .mapToDouble(n -> Math.log(Arrays.stream(Composed.steps(n, rule(numbers))).sum()))
        .average()
        .orElseThrow();
  }

  private boolean verifies(List<Integer> numbers) {
    for (Integer n : List.copyOf(lengths)) {
      try {
        TightRate.of(Schedules.of(Composed.steps(n, rule(numbers))));
      } catch (ProofException e) {
        // The next move is likely to fail at the same length.
        lengths.remove(n);
        lengths.add(0, n);
        return false;
      }
    }
    return true;
  }

  private static Composed.Rule rule(List<Integer> numbers) {
    double[] x = numbers.stream().mapToDouble(number -> number / 1000.0).toArray();
    return new Composed.Rule(x[0], x[1], x[2], x[3], x[4]);
  }
}
