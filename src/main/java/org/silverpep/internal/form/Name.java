package org.silverpep.internal.form;

/** The name of a row: a family of conditions and up to two samples, such as f(*,3). */
public record Name(String family, int i, int j) {
  /** The number of the minimiser among a function's samples. */
  public static final int STAR = -1;

  /** The place of a sample that the row does not have. */
  public static final int NONE = -2;

  /** Returns the name of a row that belongs to no sample. */
  public static Name of(String name) {
    return new Name(name, NONE, NONE);
  }

  @Override
  public String toString() {
    return i == NONE ? family : family + "(" + label(i) + (j == NONE ? "" : "," + label(j)) + ")";
  }

  private static String label(int sample) {
    return sample == STAR ? "*" : Integer.toString(sample);
  }
}
