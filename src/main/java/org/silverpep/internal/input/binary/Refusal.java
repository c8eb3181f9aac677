package org.silverpep.internal.input.binary;

/**
 * A cause that the user can act on, as opposed to whatever a damaged file makes a library throw.
 */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  Refusal(String message) {
    super(message);
  }
}
