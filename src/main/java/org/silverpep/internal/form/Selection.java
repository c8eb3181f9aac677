package org.silverpep.internal.form;

import java.util.function.IntPredicate;

/** Chooses among the inequalities between pairs of samples. */
public interface Selection {
  /** Keeps every inequality. */
  Selection ALL = (family, i, j) -> true;

  /** Returns whether to keep the inequality (i, j) of a family. */
  boolean keeps(String family, int i, int j);

  /** Returns which j are kept with one i. A long run asks n^2 times, so this may be faster. */
  default IntPredicate partners(String family, int i) {
    return j -> keeps(family, i, j);
  }
}
