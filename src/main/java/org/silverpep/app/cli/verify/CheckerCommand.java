package org.silverpep.app.cli.verify;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.silverpep.app.cli.terminal.ExitStatus;
import org.silverpep.app.cli.terminal.Subcommand;
import org.silverpep.app.cli.terminal.Terminal;
import org.silverpep.internal.io.AtomicFile;
import org.silverpep.proof.Proof;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code pep checker}. */
@Command(
    description = "Write an independent checker of certificates, as one short Python file.",
    abbreviateSynopsis = true,
    sortOptions = false,
    separator = " ",
    footer = {
      "%nIt needs only Python's standard library, and exits as pep verify does.",
      "%nExamples:",
      "  pep checker -o check.py && python3 check.py c.json"
    })
public final class CheckerCommand implements Subcommand {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "The file to write (default: standard output).")
  @Nullable Path file;

  @Override
  public int run(Terminal terminal) throws IOException {
    if (file == null) {
      terminal.print(Proof.independentChecker());
    } else {
      AtomicFile.writeString(file, Proof.independentChecker());
    }
    return ExitStatus.OK;
  }
}
