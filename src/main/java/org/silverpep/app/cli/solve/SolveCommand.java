package org.silverpep.app.cli.solve;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.silverpep.app.cli.ExitStatus;
import org.silverpep.app.cli.Subcommand;
import org.silverpep.app.cli.Terminal;
import org.silverpep.app.cli.options.FormatOption;
import org.silverpep.app.cli.options.SolverOptions;
import org.silverpep.app.report.Report;
import org.silverpep.app.report.Style;
import org.silverpep.app.report.Text;
import org.silverpep.app.report.solve.ModelReport;
import org.silverpep.app.report.solve.PointsReport;
import org.silverpep.app.report.solve.WeightsReport;
import org.silverpep.internal.engine.Controls;
import org.silverpep.internal.engine.Watch;
import org.silverpep.internal.modelfile.ModelFile;
import org.silverpep.internal.study.Realisation;
import org.silverpep.internal.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code pep solve}. */
@Command(
    description = "Compute the worst case of a model file.",
    abbreviateSynopsis = true,
    sortOptions = false,
    separator = " ",
    footer = {
      "%nExamples:",
      "  pep solve model.json",
      "  pep solve model.json --worst-case --format json"
    })
public final class SolveCommand implements Subcommand {
  @Parameters(paramLabel = "MODEL", description = "A model file, as the builder writes it.")
  Path file = Path.of("");

  @Mixin SolverOptions solving = new SolverOptions();

  @Option(
      names = "--multipliers",
      description = "List the solver's multipliers, as JSON always does.")
  boolean multipliers;

  @Option(names = "--worst-case", description = "Show the vectors and values of a worst case.")
  boolean points;

  @Mixin FormatOption output = new FormatOption();

  @Override
  public int run(Terminal terminal) throws IOException {
    Style style = output.style();
    Controls controls = solving.controls(terminal, Text.shorten(file.toString(), 16));
    Study study = Study.solve(ModelFile.read(file), new Watch(controls));
    Report report = new ModelReport(file.toString(), study);
    if (multipliers && Double.isFinite(study.upper())) {
      report = new WeightsReport(report, study.namedMultipliers());
    }
    if (points) {
      Optional<Realisation> worst = study.worstCase();
      if (worst.isPresent()) {
        report = new PointsReport(report, worst.get());
      } else {
        terminal.message("there is no worst case to show, as the solve reached none");
      }
    }
    terminal.print(report, style);
    return switch (study.result().verdict()) {
      case OPTIMAL, NEAR_OPTIMAL, UNBOUNDED, INFEASIBLE -> ExitStatus.OK;
      case INACCURATE, TIME_LIMIT -> ExitStatus.UNFINISHED;
    };
  }
}
