package org.silverpep.app.cli.terminal;

import java.io.IOException;

/** One command of {@code pep}, whose annotated fields picocli has filled in. */
public interface Subcommand {
  /**
   * Runs the command and returns its {@link ExitStatus}.
   *
   * @throws IllegalArgumentException for bad input, with the line that the user sees
   */
  int run(Terminal terminal) throws IOException;
}
