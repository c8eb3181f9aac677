package org.silverpep.app.cli.sweep;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.silverpep.app.cli.options.FormatOption;
import org.silverpep.app.cli.terminal.ExitStatus;
import org.silverpep.app.cli.terminal.FileRole;
import org.silverpep.app.cli.terminal.Subcommand;
import org.silverpep.app.cli.terminal.Terminal;
import org.silverpep.app.report.sweep.SweepReport;
import org.silverpep.search.Sweep;
import org.silverpep.search.SweepSummary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code pep merge}. */
@Command(
    description = "Join the shards of a sweep, and report missing or conflicting rows.",
    abbreviateSynopsis = true,
    sortOptions = false,
    separator = " ",
    footer = {
      "%nExample:",
      "  pep sweep constant:a -n 10 --param a=1:2:0.01 --shard 0/2 -o part-0.csv",
      "  pep sweep constant:a -n 10 --param a=1:2:0.01 --shard 1/2 -o part-1.csv",
      "  pep merge part-*.csv -o all.csv"
    })
public final class MergeCommand implements Subcommand {
  @Parameters(paramLabel = "FILE", arity = "1..*", description = "Files that pep sweep -o wrote.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      required = true,
      description = "The merged file.")
  @FileRole(FileRole.Kind.EXTENDED)
  Path target = Path.of("");

  @Mixin FormatOption output = new FormatOption();

  @Override
  public int run(Terminal terminal) throws IOException {
    SweepSummary summary = Sweep.merge(files, target);
    terminal.print(new SweepReport(summary), output.style());
    int missing = summary.points() - summary.rows();
    if (missing == 0) {
      return ExitStatus.OK;
    }
    terminal.message(
        missing
            + " of "
            + summary.points()
            + " rows are missing, at points "
            + summary.firstMissing().stream().map(String::valueOf).collect(Collectors.joining(", "))
            + (missing > summary.firstMissing().size() ? " and on" : "")
            + "; finish their shards, or run the sweep with no --shard on "
            + target);
    return ExitStatus.UNFINISHED;
  }
}
