package org.silverpep.internal.tight;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.silverpep.internal.exact.Surd;
import org.silverpep.internal.exact.line.BlockLemmas;
import org.silverpep.internal.exact.line.Segment;
import org.silverpep.internal.exact.line.StepTree;

/** Cuts a schedule into segments whose blocks have their claims. */
final class Segmentation {
  private final BlockLemmas lemmas;
  private final int depth;
  private final int most;
  private final List<Segment> segments = new ArrayList<>();

  private Segmentation(BlockLemmas lemmas, int depth, int most) {
    this.lemmas = lemmas;
    this.depth = depth;
    this.most = most;
  }

  /**
   * Cuts before each step that is the longest so far, and wherever a block's claim fails.
   *
   * @param depth how often to cut each open block besides, which lets a proof see more of it
   * @return nothing if that makes more than the most segments
   */
  static Optional<List<Segment>> of(StepTree steps, BlockLemmas lemmas, int depth, int most) {
    Deque<StepTree.Split> spine = new ArrayDeque<>();
    for (Optional<StepTree.Split> s = steps.split(); s.isPresent(); s = s.get().left().split()) {
      spine.push(s.get());
    }
    Segmentation segmentation = new Segmentation(lemmas, depth, most);
    while (!spine.isEmpty()) {
      StepTree.Split split = spine.pop();
      segmentation.add(split.step(), split.right(), spine.isEmpty(), 0);
    }
    return Optional.of(List.copyOf(segmentation.segments)).filter(all -> all.size() <= most);
  }

  private void add(Surd step, StepTree block, boolean last, int level) {
    StepTree.Split split = block.split().orElse(null);
    if (split == null
        || segments.size() + level > most
        || (level >= depth && lemmas.hold(block, false))) {
      segments.add(new Segment(step, block, false));
    } else if (last && lemmas.hold(block, true)) {
      segments.add(new Segment(step, block, true));
    } else {
      add(step, split.left(), false, level + 1);
      add(split.step(), split.right(), last, level + 1);
    }
  }
}
