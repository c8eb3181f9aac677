package org.silverpep.internal.exact.audit;

/** Makes the ends that only the auditor can, for tests of what takes them. */
public final class Ends {
  private Ends() {}

  public static End of(double value, EvidenceKind evidence) {
    return End.of(value, evidence);
  }
}
