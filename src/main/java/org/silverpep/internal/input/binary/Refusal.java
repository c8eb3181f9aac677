package org.silverpep.internal.input.binary;

/**
 * A cause that the user can act on, as opposed to whatever a damaged file makes a library throw.
 */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final boolean tooLarge;

  Refusal(String message) {
    this(message, false);
  }

  private Refusal(String message, boolean tooLarge) {
    super(message);
    this.tooLarge = tooLarge;
  }

  static Refusal tooLarge(String message) {
    return new Refusal(message, true);
  }

  /** Returns the part of a file that this refuses, so that the other parts can still be read. */
  Block.Unread of(String name) {
    return new Block.Unread(name, String.valueOf(getMessage()), tooLarge);
  }
}
