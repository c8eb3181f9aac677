package org.silverpep.cli;

import picocli.CommandLine.Command;

@Command
final class VerifySilverCommand implements Subcommand {
  @Override
  public int run(Terminal terminal) {
    throw new IllegalArgumentException("not available yet");
  }
}
