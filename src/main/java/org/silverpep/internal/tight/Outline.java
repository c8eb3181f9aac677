package org.silverpep.internal.tight;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.silverpep.internal.exact.Surd;
import org.silverpep.internal.exact.line.Lemmas;
import org.silverpep.internal.exact.line.Nest;
import org.silverpep.internal.exact.line.Piece;

/** Cuts a schedule into pieces whose blocks have their claims. */
final class Outline {
  private final Lemmas lemmas;
  private final int depth;
  private final int most;
  private final List<Piece> pieces = new ArrayList<>();

  private Outline(Lemmas lemmas, int depth, int most) {
    this.lemmas = lemmas;
    this.depth = depth;
    this.most = most;
  }

  /**
   * Cuts before each step that is the longest so far, and wherever a block's claim fails.
   *
   * @param depth how often to cut each open block besides, which lets a proof see more of it
   * @return nothing if that makes more than the most pieces
   */
  static Optional<List<Piece>> of(Nest steps, Lemmas lemmas, int depth, int most) {
    Deque<Nest.Split> spine = new ArrayDeque<>();
    for (Optional<Nest.Split> s = steps.split(); s.isPresent(); s = s.get().left().split()) {
      spine.push(s.get());
    }
    Outline outline = new Outline(lemmas, depth, most);
    while (!spine.isEmpty()) {
      Nest.Split split = spine.pop();
      outline.add(split.step(), split.right(), spine.isEmpty(), 0);
    }
    return Optional.of(List.copyOf(outline.pieces)).filter(all -> all.size() <= most);
  }

  private void add(Surd step, Nest block, boolean last, int level) {
    Nest.Split split = block.split().orElse(null);
    if (split == null
        || pieces.size() + level > most
        || (level >= depth && lemmas.hold(block, false))) {
      pieces.add(new Piece(step, block, false));
    } else if (last && lemmas.hold(block, true)) {
      pieces.add(new Piece(step, block, true));
    } else {
      add(step, split.left(), false, level + 1);
      add(split.step(), split.right(), last, level + 1);
    }
  }
}
