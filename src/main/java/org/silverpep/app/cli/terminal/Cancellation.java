package org.silverpep.app.cli.terminal;

/** The user's wish to stop early and keep the result so far. */
public interface Cancellation {
  /** Starts to listen for the wish. Before that there is nothing to keep, and Ctrl-C just kills. */
  default void listen() {}

  public boolean requested();
}
