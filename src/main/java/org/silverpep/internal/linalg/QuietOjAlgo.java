package org.silverpep.internal.linalg;

/** Keeps ojAlgo's notice about hardware profiles off standard output, where results go. */
public final class QuietOjAlgo {
  private static final String PROPERTY = "shut.up.ojAlgo";

  private QuietOjAlgo() {}

  /** Call this from the static initialiser of every class that uses ojAlgo. */
  public static void ensure() {
    System.getProperties().putIfAbsent(PROPERTY, "true");
  }
}
