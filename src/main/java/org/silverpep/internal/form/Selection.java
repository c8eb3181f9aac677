package org.silverpep.internal.form;

/** Chooses among the inequalities between pairs of samples. */
public interface Selection {
  /** Keeps every inequality. */
  Selection ALL = (family, i, j) -> true;

  /** Returns whether to keep the inequality (i, j) of a family. */
  boolean keeps(String family, int i, int j);
}
