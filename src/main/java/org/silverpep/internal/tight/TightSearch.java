package org.silverpep.internal.tight;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.silverpep.internal.certify.Pruning;
import org.silverpep.internal.exact.SilverSteps;
import org.silverpep.internal.exact.Surd;
import org.silverpep.internal.exact.line.BlockLemmas;
import org.silverpep.internal.exact.line.Combination;
import org.silverpep.internal.exact.line.LineClaim;
import org.silverpep.internal.exact.line.LineProof;
import org.silverpep.internal.exact.line.Segment;
import org.silverpep.internal.exact.line.StepTree;
import org.silverpep.internal.exact.line.TightInequalities;
import org.silverpep.internal.run.Deadline;
import org.silverpep.proof.ProofException;

/** Searches for a proof that a schedule's rate is that of its instance on a line. */
public final class TightSearch {
  /** The room around silver's proof shrinks like ρ^−k, and is about 3e-9 here. */
  public static final int MAX_K = 20;

  /** The most inequalities of one program, which is solved densely. */
  private static final int MOST_ROWS = 4_000;

  /** Up to this many segments a program is small, so it is tried before the larger blocks are. */
  private static final int FEW_SEGMENTS = 24;

  /** The most steps that are taken one by one once the blocks have failed. */
  private static final int MOST_SINGLE_STEPS = 64;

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

  /** Where there is no margin, eigenvalues below each of these are tried as zero. */
  private static final List<Double> NEGLIGIBLE = List.of(1e-8, 1e-6, 1e-4);

  /** Some segments, with the inequalities whose point and minorant are within a span of them. */
  private record Attempt(List<Segment> segments, int span) {}

  private final LineClaim claim;
  private final List<Segment> segments;
  private final MultiplierConditions conditions;
  private final Deadline stop;

  private TightSearch(
      LineClaim claim, List<Segment> segments, MultiplierConditions conditions, Deadline stop) {
    this.claim = claim;
    this.segments = segments;
    this.conditions = conditions;
    this.stop = stop;
  }

  /** Returns a proof of 1/(4ρ^k − 4) for the silver steps of a level that is within reach. */
  public static LineProof silver(int k, Deadline stop) {
    if (k < 1 || k > MAX_K) {
      throw new IllegalArgumentException(
          "k must be from 1 to " + MAX_K + " (for 2^k - 1 steps), not " + k);
    }
    Surd rate = Surd.of(1, 0, 4).over(Surd.RHO.power(k).minus(Surd.ONE));
    return prove(new LineClaim(true, new SilverSteps(k), rate), StepTree.silver(k), stop)
        .orElseThrow(() -> new ProofException("the solver found no multipliers for k = " + k));
  }

  /** Returns a proof that has passed the exact check, if one is found. */
  public static Optional<LineProof> prove(boolean composite, List<Surd> steps, Deadline stop) {
    StepTree tree = StepTree.of(steps);
    Surd rate = LineClaim.lineRate(composite, tree.sum());
    return prove(new LineClaim(composite, steps, rate), tree, stop);
  }

  private static Optional<LineProof> prove(LineClaim claim, StepTree tree, Deadline stop) {
    BlockLemmas lemmas = new BlockLemmas(claim.composite(), stop);
    if (!claim.composite() && lemmas.hold(tree, true)) {
      // Without an h the whole schedule can be one block, whose claim is nearly the bound.
      Map<String, Surd> weights = new LinkedHashMap<>();
      weights.put("block(" + tree.length() + ")", Surd.ONE);
      weights.put("f(*,G" + tree.length() + ")", Surd.ONE);
      return Optional.of(new LineProof(claim, List.of(new Segment(Surd.ZERO, tree, true)), weights))
          .filter(proof -> proof.fault(stop).isEmpty());
    }
    for (Attempt attempt : attempts(claim.steps(), tree, lemmas)) {
      TightInequalities all = new TightInequalities(claim.composite(), attempt.segments);
      Set<String> names = new LinkedHashSet<>(all.rows().keySet());
      names.removeIf(name -> Objects.requireNonNull(all.rows().get(name)).span() > attempt.span);
      if (names.size() <= MOST_ROWS) {
        MultiplierConditions conditions = new MultiplierConditions(all, claim.rate(), names);
        Optional<LineProof> proof =
            new TightSearch(claim, attempt.segments, conditions, stop).prove(names);
        if (proof.isPresent()) {
          return proof;
        }
      }
    }
    return Optional.empty();
  }

  /** Returns the programs to try, roughly from the smallest to the one that loses nothing. */
  private static List<Attempt> attempts(List<Surd> steps, StepTree tree, BlockLemmas lemmas) {
    Set<Attempt> attempts = new LinkedHashSet<>();
    if (tree.spine().size() > FEW_SEGMENTS) {
      for (int head = 1; head < FEW_SEGMENTS; head *= 4) {
        attempts.add(new Attempt(Segmentation.afterHead(steps, lemmas, head), 1));
      }
      attempts.removeIf(attempt -> attempt.segments.size() > FEW_SEGMENTS);
    }
    for (int depth = 0; depth <= DEEPEST; depth++) {
      attempts.add(new Attempt(Segmentation.atLongSteps(tree, lemmas, depth), depth + 1));
    }
    if (steps.size() <= MOST_SINGLE_STEPS) {
      List<Segment> singles = Segmentation.afterHead(steps, lemmas, steps.size());
      attempts.add(new Attempt(singles, Math.min(steps.size(), 8)));
      attempts.add(new Attempt(singles, steps.size()));
    }
    attempts.removeIf(attempt -> attempt.segments.size() > LineProof.MOST_SEGMENTS);
    return List.copyOf(attempts);
  }

  /** Drops the lightest inequalities while a proof is still found. */
  public static LineProof thin(LineProof proof, Deadline stop) {
    LineClaim claim = proof.claim();
    TightInequalities all = new TightInequalities(claim.composite(), proof.segments());
    MultiplierConditions conditions =
        new MultiplierConditions(all, claim.rate(), proof.multipliers().keySet());
    TightSearch search = new TightSearch(claim, proof.segments(), conditions, stop);
    return Pruning.lightestFirst(
        proof,
        search::scaledWeights,
        names -> names.isEmpty() ? Optional.empty() : search.prove(names),
        MOST_THINNED);
  }

  private Map<String, Double> scaledWeights(LineProof proof) {
    Map<String, Double> weights = new LinkedHashMap<>();
    proof
        .multipliers()
        .forEach(
            (name, weight) ->
                weights.put(name, weight.doubleValue() * conditions.row(name).size()));
    return weights;
  }

  private Optional<LineProof> prove(Set<String> names) {
    MarginProgram solved = null;
    for (double tolerance : TOLERANCES) {
      solved = MarginProgram.of(conditions, names, tolerance, stop).orElse(null);
      if (solved == null || solved.margin() < -DOUBT * tolerance) {
        return Optional.empty();
      }
      // Rounding far more coarsely than the margin is not worth a check, unless there is none to
      // lose.
      double margin = segments.size() == 1 ? 1 : solved.margin();
      Optional<LineProof> proof =
          round(
              solved, List.of(), BITS.stream().filter(b -> Math.scalb(margin, b) > 0.05).toList());
      if (proof.isPresent()) {
        return proof;
      }
    }
    return onBoundary(Objects.requireNonNull(solved));
  }

  /** Where another function ties with the line, every proof's form is zero along it too. */
  private Optional<LineProof> onBoundary(MarginProgram solved) {
    return NEGLIGIBLE.stream()
        .map(negligible -> conditions.nullDirections(solved.multipliers(), negligible))
        .filter(directions -> !directions.isEmpty())
        .distinct()
        .flatMap(directions -> round(solved, directions, BITS).stream())
        .findFirst();
  }

  private Optional<LineProof> round(
      MarginProgram solved, List<Combination> nullDirections, List<Integer> bits) {
    return bits.stream()
        .flatMap(
            digits -> conditions.exact(solved.multipliers(), nullDirections, digits, stop).stream())
        .map(weights -> new LineProof(claim, segments, weights))
        .filter(proof -> proof.fault(stop).isEmpty())
        .findFirst();
  }
}
