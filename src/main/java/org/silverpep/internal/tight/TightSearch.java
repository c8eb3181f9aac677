package org.silverpep.internal.tight;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.silverpep.internal.exact.line.BlockLemmas;
import org.silverpep.internal.exact.line.LineProof;
import org.silverpep.internal.exact.line.Segment;
import org.silverpep.internal.exact.line.StepTree;

/** Searches for a proof that a schedule's proximal rate is 1 / (4 sum). */
public final class TightSearch {
  /** The room around silver's proof shrinks like ρ^−k, and is about 3e-9 here. */
  public static final int MAX_K = 20;

  /** The program has five vectors and some forty rows for each segment. */
  private static final int MOST_SEGMENTS = 64;

  /** In a longer proof the inequalities are not tried singly, as each costs a solve. */
  private static final int MOST_THINNED = 80;

  /** How often the blocks are cut. Each cut also widens the rows by one segment. */
  private static final int DEEPEST = 2;

  /** The finer one is tried only where the first leaves the margin's sign in doubt. */
  private static final List<Double> TOLERANCES = List.of(1e-6, 1e-10);

  /** A margin within this many tolerances of zero may be the solver's error. */
  private static final double DOUBT = 20;

  /** The shortest multipliers that pass are kept. */
  private static final List<Integer> BITS = List.of(5, 8, 12, 18, 28, 44);

  private final MultiplierConditions conditions;

  private TightSearch(List<Segment> segments, int span) {
    conditions = new MultiplierConditions(segments, span);
  }

  /** Returns the silver steps of a level that is within reach. */
  public static StepTree silver(int k) {
    if (k < 1 || k > MAX_K) {
      throw new IllegalArgumentException(
          "k must be from 1 to " + MAX_K + " (for 2^k - 1 steps), not " + k);
    }
    return StepTree.silver(k);
  }

  /** Returns a proof that has passed the exact check, if one is found. */
  public static Optional<LineProof> prove(StepTree steps) {
    BlockLemmas lemmas = new BlockLemmas();
    return IntStream.rangeClosed(0, DEEPEST)
        .boxed()
        .flatMap(
            depth ->
                Segmentation.of(steps, lemmas, depth, MOST_SEGMENTS)
                    .map(segments -> new TightSearch(segments, depth + 1))
                    .flatMap(prover -> prover.prove(prover.conditions.rows.keySet()))
                    .stream())
        .findFirst();
  }

  /** Drops the lightest inequalities while a proof is still found: in batches, and then singly. */
  public static LineProof thin(LineProof proof) {
    TightSearch prover = new TightSearch(proof.segments(), DEEPEST + 1);
    LineProof best = proof;
    for (int batch = proof.multipliers().size() / 4;
        batch > best.multipliers().size() / MOST_THINNED + 1; ) {
      Optional<LineProof> thinner =
          prover.without(best, prover.lightestFirst(best).limit(batch).toList());
      batch /= thinner.isPresent() ? 1 : 2;
      best = thinner.orElse(best);
    }
    if (best.multipliers().size() <= MOST_THINNED) {
      for (String name : prover.lightestFirst(best).toList()) {
        best = prover.without(best, List.of(name)).orElse(best);
      }
    }
    return best;
  }

  private Stream<String> lightestFirst(LineProof proof) {
    return proof.multipliers().entrySet().stream()
        .sorted(
            Comparator.comparingDouble(
                entry -> entry.getValue().doubleValue() * conditions.row(entry.getKey()).size()))
        .map(Map.Entry::getKey);
  }

  private Optional<LineProof> without(LineProof proof, List<String> names) {
    Set<String> rest = new LinkedHashSet<>(proof.multipliers().keySet());
    return rest.removeAll(names) && !rest.isEmpty() ? prove(rest) : Optional.empty();
  }

  private Optional<LineProof> prove(Set<String> names) {
    for (double tolerance : TOLERANCES) {
      MarginProgram interior = MarginProgram.of(conditions, names, tolerance).orElse(null);
      if (interior == null || interior.margin() < -DOUBT * tolerance) {
        break;
      }
      Optional<LineProof> proof = round(interior);
      if (proof.isPresent()) {
        return proof;
      }
    }
    return Optional.empty();
  }

  private Optional<LineProof> round(MarginProgram interior) {
    Rounding rounding = new Rounding(conditions, interior.multipliers());
    // Rounding far more coarsely than the margin is not worth a check, unless there is none to
    // lose.
    return BITS.stream()
        .filter(
            bits -> conditions.segments.size() == 1 || Math.scalb(interior.margin(), bits) > 0.05)
        .map(bits -> new LineProof(conditions.segments, conditions.rate, rounding.exact(bits)))
        .filter(proof -> proof.signFault().isEmpty() && proof.fault().isEmpty())
        .findFirst();
  }
}
