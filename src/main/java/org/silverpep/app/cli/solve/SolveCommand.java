package org.silverpep.app.cli.solve;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.silverpep.app.cli.options.FormatOption;
import org.silverpep.app.cli.options.ProofFlags;
import org.silverpep.app.cli.options.SolverOptions;
import org.silverpep.app.cli.terminal.ExitStatus;
import org.silverpep.app.cli.terminal.Subcommand;
import org.silverpep.app.cli.terminal.Terminal;
import org.silverpep.app.report.Report;
import org.silverpep.app.report.Style;
import org.silverpep.app.report.Text;
import org.silverpep.app.report.solve.ModelReport;
import org.silverpep.app.report.solve.PointsReport;
import org.silverpep.app.report.verify.WeightsReport;
import org.silverpep.internal.certify.CertificateSearch;
import org.silverpep.internal.certify.RankReduction;
import org.silverpep.internal.certify.Realisation;
import org.silverpep.internal.certify.SolvedModel;
import org.silverpep.internal.exact.form.ExactForm;
import org.silverpep.internal.form.Form;
import org.silverpep.internal.form.Inequalities;
import org.silverpep.internal.form.file.ModelFile;
import org.silverpep.internal.run.SolveContext;
import org.silverpep.internal.run.SolveOptions;
import org.silverpep.proof.Proof;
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
      "  pep solve model.json --certificate c.json && pep verify c.json",
      "  pep solve model.json --drop 'f(1,0)' --drop 'f(?,*)' --show-proof",
      "  pep solve model.json --low-rank --format json"
    })
public final class SolveCommand implements Subcommand {
  @Parameters(paramLabel = "MODEL", description = "A model file, as the builder writes it.")
  Path file = Path.of("");

  @Mixin SolverOptions solving = new SolverOptions();

  @Option(
      names = "--drop",
      paramLabel = "NAME",
      description = "Solve without this inequality; in f(3,?) the ? is any sample. Repeatable.")
  List<String> dropped = new ArrayList<>();

  @Option(
      names = "--multipliers",
      description = "List the solver's multipliers, as JSON always does.")
  boolean multipliers;

  @Mixin ProofFlags proof = new ProofFlags();

  @Option(names = "--worst-case", description = "Show the vectors and values of a worst case.")
  boolean points;

  @Option(
      names = "--low-rank",
      description = "Show a worst case in as few dimensions as are found.")
  boolean lowRank;

  @Mixin FormatOption output = new FormatOption();

  @Override
  public int run(Terminal terminal) throws IOException {
    Style style = output.style();
    SolveOptions options = solving.options(terminal, Text.shorten(file.toString(), 16));
    SolveContext context = new SolveContext(options);
    ModelFile.Described model = ModelFile.readDescribed(file);
    Form form = Inequalities.without(model.form(), dropped);
    if (proof.wanted()) {
      ExactForm.requireAffordable(form);
    }
    SolvedModel solved = SolvedModel.solve(form, context);
    int status = ExitStatus.of(solved.result().status());
    SolveContext afterwards = solved.afterwards();
    Report report = new ModelReport(file.toString(), solved);
    if (multipliers && !proof.shown() && Double.isFinite(solved.upper())) {
      report = new WeightsReport(report, solved.namedMultipliers());
    }
    report =
        proof.apply(() -> prove(solved, afterwards, model.description()), status, report, terminal);
    if (points || lowRank) {
      Report rest = report;
      report = terminal.extend(rest, () -> withPoints(rest, solved, afterwards, terminal));
    }
    terminal.print(report, style);
    return proof.exitStatus(status);
  }

  private Report withPoints(
      Report report, SolvedModel solved, SolveContext afterwards, Terminal terminal) {
    Optional<Realisation> worst =
        lowRank ? RankReduction.of(solved, afterwards) : solved.worstCase();
    if (worst.isEmpty()) {
      terminal.message("there is no worst case to show, as the solve reached none");
      return report;
    }
    return new PointsReport(report, worst.get());
  }

  private Proof prove(SolvedModel solved, SolveContext afterwards, String description) {
    CertificateSearch prover = new CertificateSearch(solved, afterwards, description);
    return proof.listed() ? prover.sparse() : prover.whole();
  }
}
