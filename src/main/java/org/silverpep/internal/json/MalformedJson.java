package org.silverpep.internal.json;

/** The refusal of a text that is not JSON at all, as against JSON with the wrong content. */
public final class MalformedJson extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** What is wrong with the text. */
  public enum Fault {
    SYNTAX,
    CUT_SHORT,
    GOES_ON,
    PAST_A_LIMIT
  }

  private final Fault fault;
  private final int line;

  MalformedJson(Fault fault, int line, String message) {
    super(message);
    this.fault = fault;
    this.line = line;
  }

  /** Returns what is wrong. */
  public Fault fault() {
    return fault;
  }

  /** Returns the line of the fault, from 1. */
  public int line() {
    return line;
  }
}
