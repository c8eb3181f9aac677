package org.silverpep.app.report.rate;

import java.util.List;
import org.silverpep.analysis.ClosedForm;
import org.silverpep.analysis.Status;
import org.silverpep.analysis.WorstCase;
import org.silverpep.app.report.BracketText;
import org.silverpep.app.report.Decimals;
import org.silverpep.app.report.Digits;
import org.silverpep.app.report.Fields;
import org.silverpep.app.report.Grid;
import org.silverpep.app.report.Report;
import org.silverpep.app.report.SettingText;
import org.silverpep.app.report.Table;
import org.silverpep.app.report.Text;
import org.silverpep.model.Evidence;

/** The worst case of one schedule. */
public record RateReport(WorstCase worst) implements Report {

  @Override
  public List<String> lines(Digits digits) {
    return lines(digits, BracketText.of(worst).explained());
  }

  /** Returns the lines under another status, that of a search which this solve ends. */
  public List<String> lines(Digits digits, String status) {
    Table summary = new Table();
    summary.add("schedule", Text.shorten(worst.schedule().name(), 70));
    summary.add("n", Integer.toString(worst.schedule().n()));
    summary.add("setting", SettingText.describe(worst.setting()));
    int shown = digits.or(BracketText.DIGITS);
    worst
        .misjudgement()
        .ifPresent(
            found ->
                summary.add(
                    "misjudged",
                    SettingText.factors(found)
                        + ", worst at c = "
                        + Decimals.nearest(found.factor(), shown)));
    String rate = Decimals.up(worst.rate(), shown);
    if (worst.status() == Status.UNBOUNDED) {
      summary.add("rate", rate);
    } else if (!Double.isFinite(worst.upper())) {
      summary.add(
          "rate",
          "unknown: no upper bound was found"
              + (worst.status() == Status.TIME_LIMIT ? " in time" : ""));
      summary.add(
          "lower bound",
          Decimals.down(worst.lower(), shown),
          "on the rate in " + SettingText.definition(worst.setting(), worst.iterate()));
    } else {
      summary.add("rate", rate, "in " + SettingText.definition(worst.setting(), worst.iterate()));
      summary.add("bracket", BracketText.of(worst).interval(digits));
      summary.add(
          "bound",
          SettingText.metric(worst.setting(), worst.iterate())
              + " <= "
              + Decimals.up(worst.bound(), shown));
    }
    summary.add("status", status);
    Evidence evidence = worst.evidence();
    if (worst.misjudgement().isEmpty()
        && (evidence.lower() == Evidence.Kind.ESTIMATED
            || evidence.upper() == Evidence.Kind.ESTIMATED)) {
      String ends =
          evidence.lower() == evidence.upper()
              ? "both ends are"
              : evidence.lower() == Evidence.Kind.ESTIMATED
                  ? "the lower end is"
                  : "the upper end is";
      summary.add("evidence", ends + " estimated from a nearly feasible point");
    }
    for (String note : new Outcome.Solved(worst).notes()) {
      summary.add("note", note);
    }
    List<String> lines = summary.lines();
    if (!worst.closedForms().isEmpty()) {
      Table known = new Table();
      known.add("closed form", "value", "standing", "formula");
      for (ClosedForm form : worst.closedForms()) {
        known.add(form.name(), value(form, shown), form.standing().label(), form.formula());
      }
      lines.add("");
      lines.addAll(known.lines());
    }
    return lines;
  }

  /** Returns a closed form's value, rounded so that its standing stays true. */
  public static String value(ClosedForm form, int digits) {
    return switch (form.standing()) {
      case PROVED_UPPER_BOUND -> Decimals.up(form.value(), digits);
      case ATTAINED -> Decimals.down(form.value(), digits);
      case PROVED_EXACT, ATTAINED_CONJECTURED_EXACT -> Decimals.nearest(form.value(), digits);
    };
  }

  @Override
  public Grid grid(Digits digits) {
    return new Grid(
        SettingText.caption(worst.setting(), worst.iterate()),
        List.of("schedule", "n", "lower", "upper", "status"),
        List.of(
            List.of(
                Text.shorten(worst.schedule().name(), 70),
                Integer.toString(worst.schedule().n()),
                BracketText.of(worst).lowerEnd(digits),
                BracketText.of(worst).upperEnd(digits),
                Text.label(worst.status()))),
        new Outcome.Solved(worst).notes());
  }

  @Override
  public Object document() {
    return RateFields.document(new Outcome.Solved(worst), worst.setting(), worst.iterate());
  }

  @Override
  public List<Fields> rows() {
    return RateFields.rows(List.of(new Outcome.Solved(worst)), worst.setting(), worst.iterate());
  }
}
