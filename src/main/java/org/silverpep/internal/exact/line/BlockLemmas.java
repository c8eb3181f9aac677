package org.silverpep.internal.exact.line;

import java.util.HashMap;
import java.util.Map;
import org.silverpep.internal.exact.Surd;

/** Proves the claims of blocks by induction on their trees, each distinct gluing once. */
public final class BlockLemmas {
  /** Bounds the recursion. A tree this deep is no nesting of long steps, and is left unproved. */
  private static final int DEEPEST = 100;

  private record Gluing(boolean closed, Surd left, Surd step, Surd right) {}

  private record Claim(StepTree steps, boolean closed) {}

  private final Map<Gluing, Boolean> gluings = new HashMap<>();
  private final Map<Claim, Boolean> claims = new HashMap<>();

  /** Returns whether the steps have the claim of an open block, or of one that ends a schedule. */
  public boolean hold(StepTree steps, boolean closed) {
    return hold(steps, closed, DEEPEST);
  }

  private boolean hold(StepTree steps, boolean closed, int depth) {
    StepTree.Split split = steps.split().orElse(null);
    if (split == null || depth == 0) {
      return split == null;
    }
    Claim claim = new Claim(steps, closed);
    Boolean holds = claims.get(claim);
    if (holds == null) {
      holds =
          hold(split.left(), false, depth - 1)
              && hold(split.right(), closed, depth - 1)
              && gluings.computeIfAbsent(
                  new Gluing(closed, split.left().sum(), split.step(), split.right().sum()),
                  g -> BlockGluing.holds(g.closed(), g.left(), g.step(), g.right()));
      claims.put(claim, holds);
    }
    return holds;
  }
}
