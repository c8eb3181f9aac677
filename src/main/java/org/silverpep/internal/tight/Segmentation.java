package org.silverpep.internal.tight;

import java.util.ArrayList;
import java.util.List;
import org.silverpep.internal.exact.Surd;
import org.silverpep.internal.exact.line.BlockLemmas;
import org.silverpep.internal.exact.line.LineProof;
import org.silverpep.internal.exact.line.Segment;
import org.silverpep.internal.exact.line.StepTree;

/** Cuts a schedule into segments whose blocks have their claims. */
final class Segmentation {
  private final BlockLemmas lemmas;
  private final int depth;
  private final List<Segment> segments = new ArrayList<>();

  private Segmentation(BlockLemmas lemmas, int depth) {
    this.lemmas = lemmas;
    this.depth = depth;
  }

  /**
   * Cuts before each step that is the longest so far, and wherever a block's claim fails. It gives
   * up, with too many segments, once it has more than a proof may have.
   *
   * @param depth how often to cut each open block besides, which lets a proof see more of it
   */
  static List<Segment> atLongSteps(StepTree steps, BlockLemmas lemmas, int depth) {
    Segmentation cuts = new Segmentation(lemmas, depth);
    List<StepTree.Split> spine = steps.spine();
    for (int k = 0; k < spine.size(); k++) {
      cuts.add(spine.get(k).step(), spine.get(k).right(), k == spine.size() - 1, 0);
    }
    return List.copyOf(cuts.segments);
  }

  /** Takes the first steps one by one, and the rest as one block as far as its claim holds. */
  static List<Segment> afterHead(List<Surd> steps, BlockLemmas lemmas, int head) {
    Segmentation cuts = new Segmentation(lemmas, 0);
    steps.subList(0, head - 1).forEach(step -> cuts.add(step, StepTree.EMPTY, false, 0));
    cuts.add(steps.get(head - 1), StepTree.of(steps.subList(head, steps.size())), true, 0);
    return List.copyOf(cuts.segments);
  }

  private void add(Surd step, StepTree block, boolean last, int level) {
    StepTree.Split split = block.split().orElse(null);
    if (split == null
        || segments.size() + level > LineProof.MOST_SEGMENTS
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
