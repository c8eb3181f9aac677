package org.silverpep.app.report.contraction;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.silverpep.app.report.Decimals;
import org.silverpep.app.report.Digits;
import org.silverpep.app.report.Fields;
import org.silverpep.app.report.Grid;
import org.silverpep.app.report.Report;
import org.silverpep.app.report.SettingText;
import org.silverpep.app.report.Table;
import org.silverpep.app.report.Text;
import org.silverpep.app.report.verify.ContractionClaimReport;
import org.silverpep.internal.contraction.SolvedPeriod;

/** The report of one period that is repeated for ever. */
public record ContractionReport(PeriodOutcome outcome) implements Report {
  static final int DIGITS = 7;

  @Override
  public List<String> lines(Digits digits) {
    SolvedPeriod solved = outcome.solved();
    NamedPeriod period = outcome.period();
    int shown = digits.or(DIGITS);
    Table table = new Table();
    table.add("period", period.label() + ", repeated for ever");
    if (period.setting() != null) {
      table.add("setting", SettingText.describe(period.setting()));
    }
    if (outcome.hasFactor()) {
      table.add(
          "bound", period.metric() + " <= constant * factor^k after k periods, for every k >= 1");
      table.add("factor", Decimals.up(solved.factor(), shown));
      table.add("constant", Decimals.up(solved.constant(), shown));
      if (period.question().steps() > 1) {
        table.add("per step", Decimals.up(solved.perStep(), shown));
      }
    }
    if (outcome.hasTotal()) {
      table.add(
          "bound", "the sum of " + period.metric() + " over the ends of all periods <= total");
      table.add("total", Decimals.up(solved.total(), shown));
    } else if (solved.attained().isPresent()) {
      table.add(
          "attained",
          Decimals.down(solved.attained().getAsDouble(), shown) + ", by a real function");
    }
    if (outcome.accuracy() != null) {
      table.add(
          "steps needed",
          steps(outcome) + ", for an accuracy of " + Decimals.nearest(outcome.accuracy(), DIGITS));
    }
    table.add("verdict", outcome.verdict());
    table.add("status", status(shown));
    outcome.notes().forEach(note -> table.add("note", note));
    List<String> lines = table.lines();
    lines.addAll(new LyapunovText(outcome).lines(digits));
    proved(digits).forEach(line -> lines.addAll(List.of("", line)));
    return lines;
  }

  static String steps(PeriodOutcome outcome) {
    return outcome.steps().isPresent() ? Long.toString(outcome.steps().getAsLong()) : "none found";
  }

  private String status(int digits) {
    SolvedPeriod solved = outcome.solved();
    return Text.label(solved.status())
        + ", computed numerically"
        + (!outcome.isFinished() && solved.lower() > 0 && !solved.question().sublinear()
            ? "; no Lyapunov function of this state gives less than "
                + Decimals.down(solved.lower(), digits)
            : "");
  }

  private List<String> proved(Digits digits) {
    return Stream.ofNullable(outcome.proof())
        .map(
            proof ->
                "verified in exact arithmetic: "
                    + new ContractionClaimReport(proof, null, false).inequality(digits))
        .toList();
  }

  @Override
  public Grid grid(Digits digits) {
    Grid grid = new ContractionTable(List.of(outcome)).grid(digits);
    List<String> notes = new ArrayList<>(grid.notes());
    notes.addAll(proved(digits));
    return new Grid(grid.caption(), grid.headings(), grid.rows(), notes);
  }

  @Override
  public Fields document() {
    return outcome.document();
  }

  @Override
  public List<Fields> rows() {
    return List.of(outcome.row());
  }
}
