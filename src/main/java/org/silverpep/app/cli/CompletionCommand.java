package org.silverpep.app.cli;

import java.io.IOException;
import org.silverpep.app.cli.terminal.ExitStatus;
import org.silverpep.app.cli.terminal.Subcommand;
import org.silverpep.app.cli.terminal.Terminal;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

/** {@code pep completion}. */
@Command(
    description = "Print the completion script for bash and zsh.",
    footer = {"%nExample, for ~/.bashrc or ~/.zshrc:", "  source <(pep completion)"})
final class CompletionCommand implements Subcommand {
  @Override
  public int run(Terminal terminal) throws IOException {
    terminal.print(AutoComplete.bash("pep", Main.parser(new String[0])));
    return ExitStatus.OK;
  }
}
