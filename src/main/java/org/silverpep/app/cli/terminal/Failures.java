package org.silverpep.app.cli.terminal;

import java.io.IOException;
import java.io.UncheckedIOException;

/** Turns what a command throws into one line and an exit status. */
public final class Failures {
  private Failures() {}

  public static int report(Throwable failure, Terminal terminal, boolean debug) {
    if ((failure instanceof IOException || failure instanceof UncheckedIOException)
        && describe(failure).endsWith("Broken pipe")) {
      return ExitStatus.READER_GONE;
    }
    boolean expected =
        failure instanceof IllegalArgumentException
            || failure instanceof IOException
            || failure instanceof UncheckedIOException
            || failure instanceof OutOfMemoryError;
    terminal.message(
        expected
            ? describe(failure)
            : "internal error: " + failure + "; please report it with the output of --debug");
    if (debug) {
      terminal.stackTrace(failure);
    }
    return expected ? ExitStatus.BAD_INPUT : ExitStatus.INTERNAL_ERROR;
  }

  /** Returns the cause and the fix of bad input, or of a limit that was met. */
  public static String describe(Throwable failure) {
    if (failure instanceof OutOfMemoryError) {
      return "out of memory; use fewer steps, or allow more with PEP_JAVA_OPTS=-Xmx<size>";
    }
    String message = failure.getMessage();
    return message == null ? failure.toString() : message;
  }
}
