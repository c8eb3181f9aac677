package org.silverpep.app.report.solve;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.silverpep.app.report.Decimals;
import org.silverpep.app.report.Digits;
import org.silverpep.app.report.Fields;
import org.silverpep.app.report.Grid;
import org.silverpep.app.report.Report;
import org.silverpep.app.report.Table;
import org.silverpep.app.report.Text;
import org.silverpep.internal.engine.Footing;
import org.silverpep.internal.engine.Verdict;
import org.silverpep.internal.io.Messages;
import org.silverpep.internal.study.Study;

/**
 * The worst case of a model.
 *
 * @param name the model's file
 * @param study its solution
 */
public record ModelReport(String name, Study study) implements Report {
  static final int DIGITS = 10;

  @Override
  public List<String> lines(Digits digits) {
    int shown = digits.or(DIGITS);
    Table summary = new Table();
    summary.add("model", Text.shorten(name, 70));
    summary.add("rate", rate(shown));
    if (status() != Verdict.UNBOUNDED && status() != Verdict.INFEASIBLE) {
      summary.add(
          "bracket",
          "["
              + Decimals.down(study.lower(), shown)
              + ", "
              + Decimals.up(study.upper(), shown)
              + "]");
      summary.add(
          "evidence",
          "lower: "
              + label(study.result().lower().footing())
              + ", upper: "
              + label(study.result().upper().footing()));
    }
    summary.add("status", Text.label(status()) + " (" + meaning() + ")");
    notes().forEach(note -> summary.add("note", note));
    return summary.lines();
  }

  private Verdict status() {
    return study.result().verdict();
  }

  private List<String> notes() {
    List<String> notes = new ArrayList<>(study.watch().notes());
    if (isRelaxed()) {
      notes.add(
          "an upper bound only: the conditions on "
              + Messages.names(study.form().relaxations())
              + " are only necessary, so the method may do better than the lower end");
    }
    return notes;
  }

  private boolean isRelaxed() {
    return !study.form().relaxations().isEmpty();
  }

  private String rate(int digits) {
    return switch (status()) {
      case UNBOUNDED -> "inf";
      case INFEASIBLE -> "none";
      default -> Decimals.upIfFound(study.upper(), digits);
    };
  }

  private static String label(@Nullable Footing footing) {
    return footing == null ? "none" : Text.label(footing);
  }

  private String meaning() {
    return switch (status()) {
      case OPTIMAL -> "computed numerically, within the tolerance";
      case NEAR_OPTIMAL -> "computed numerically, within 1e-5 but not the tolerance";
      case INACCURATE -> "the solver could not narrow the bracket further";
      case TIME_LIMIT -> "stopped early, with the best bracket so far";
      case UNBOUNDED -> "the metric can be made as large as one likes";
      case INFEASIBLE -> "nothing meets the constraints";
    };
  }

  @Override
  public Grid grid(Digits digits) {
    int shown = digits.or(DIGITS);
    return new Grid(
        "The worst case of a model.",
        List.of("model", "lower", "upper", "status"),
        List.of(
            List.of(
                Text.shorten(name, 70),
                status() == Verdict.INFEASIBLE ? "none" : Decimals.down(study.lower(), shown),
                rate(shown),
                Text.label(status()))),
        notes());
  }

  private Fields shared() {
    return new Fields()
        .put("model", name)
        .put("rate", study.upper())
        .put("lower", study.lower())
        .put("upper", study.upper())
        .put("status", status())
        .put("upper_bound_only", isRelaxed());
  }

  @Override
  public Fields document() {
    Fields multipliers = new Fields();
    study.namedMultipliers().forEach(multipliers::put);
    return shared()
        .put(
            "evidence",
            new Fields()
                .put("lower", study.result().lower().footing())
                .put("upper", study.result().upper().footing()))
        .put("relaxations", study.form().relaxations())
        .put("notes", notes())
        .put(
            "effort",
            new Fields()
                .put("backend", study.watch().backend())
                .put("iterations", study.watch().iterations())
                .put("seconds", study.seconds()))
        .put("multipliers", multipliers);
  }

  @Override
  public List<Fields> rows() {
    return List.of(
        shared()
            .put("lower_evidence", study.result().lower().footing())
            .put("upper_evidence", study.result().upper().footing())
            .put("notes", notes().isEmpty() ? null : String.join("; ", notes())));
  }
}
