package org.silverpep.app.cli.serve;

import org.silverpep.app.cli.terminal.Terminal;
import picocli.CommandLine;

/** The commands of {@code pep}, as the server needs them. */
public interface Dispatcher {
  /** Returns a parser for the command of this name, or for all if there is none. */
  CommandLine parser(String name);

  /** Runs one command with a parser for it, which may have run others, and returns its status. */
  int run(Terminal terminal, CommandLine parser, String[] args);
}
