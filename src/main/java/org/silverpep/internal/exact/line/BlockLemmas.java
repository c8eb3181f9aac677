package org.silverpep.internal.exact.line;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.silverpep.internal.exact.Surd;
import org.silverpep.internal.run.Deadline;

/** Proves the claims of blocks by induction on their trees, each distinct gluing once. */
public final class BlockLemmas {
  /** Bounds the recursion into right parts. A tree that is deeper is left unproved. */
  private static final int DEEPEST = 100;

  private record Sums(boolean closed, Surd left, Surd step, Surd right) {}

  private record Lemma(StepTree steps, boolean closed) {}

  private final boolean composite;
  private final Deadline stop;
  private final Map<Sums, Boolean> gluings = new HashMap<>();
  private final Map<Lemma, Boolean> known = new HashMap<>();

  /** Prepares the lemmas with an h, or for plain GD, where more of them hold. */
  public BlockLemmas(boolean composite, Deadline stop) {
    this.composite = composite;
    this.stop = stop;
  }

  /** Returns whether the steps have the claim of an open block, or of one that ends a schedule. */
  public boolean hold(StepTree steps, boolean closed) {
    return hold(steps, closed, DEEPEST);
  }

  private boolean hold(StepTree steps, boolean closed, int depth) {
    if (steps.length() == 0 || depth == 0) {
      return steps.length() == 0;
    }
    Lemma lemma = new Lemma(steps, closed);
    Boolean holds = known.get(lemma);
    if (holds == null) {
      holds = true;
      List<StepTree.Split> spine = steps.spine();
      for (int k = 0; holds && k < spine.size(); k++) {
        StepTree.Split split = spine.get(k);
        boolean ends = closed && k == spine.size() - 1;
        holds = hold(split.right(), ends, depth - 1) && glues(split, ends);
      }
      known.put(lemma, holds);
    }
    return holds;
  }

  private boolean glues(StepTree.Split split, boolean closed) {
    stop.check();
    return gluings.computeIfAbsent(
        new Sums(closed, split.left().sum(), split.step(), split.right().sum()),
        sums -> BlockGluing.holds(composite, closed, sums.left, sums.step, sums.right, stop));
  }
}
