package org.silverpep.proof;

/** A certificate does not prove its claim, or none that does was found. The message says why. */
public final class ProofException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Makes the exception, with a reason of one line. */
  public ProofException(String reason) {
    super(reason);
  }
}
