package org.silverpep.app.report.solve;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.silverpep.app.report.BracketText;
import org.silverpep.app.report.Digits;
import org.silverpep.app.report.Fields;
import org.silverpep.app.report.Grid;
import org.silverpep.app.report.Report;
import org.silverpep.app.report.Table;
import org.silverpep.app.report.Text;
import org.silverpep.internal.certify.SolvedModel;
import org.silverpep.internal.engine.SolveStatus;
import org.silverpep.internal.exact.audit.EvidenceKind;
import org.silverpep.internal.io.Messages;

/**
 * The worst case of a model.
 *
 * @param name the model's file
 * @param study its solution
 */
public record ModelReport(String name, SolvedModel study) implements Report {
  @Override
  public List<String> lines(Digits digits) {
    Table summary = new Table();
    summary.add("model", Text.shorten(name, 70));
    if (bracket().hasRate()) {
      summary.add("rate", bracket().upperEnd(digits));
    }
    if (status() != SolveStatus.UNBOUNDED && status() != SolveStatus.INFEASIBLE) {
      summary.add("bracket", bracket().interval(digits));
      summary.add(
          "evidence",
          "lower: "
              + label(study.result().lower().evidence())
              + ", upper: "
              + label(study.result().upper().evidence()));
    }
    summary.add("status", bracket().explained());
    notes().forEach(note -> summary.add("note", note));
    return summary.lines();
  }

  private SolveStatus status() {
    return study.result().status();
  }

  private List<String> notes() {
    List<String> notes = new ArrayList<>(study.context().notes());
    if (!bracket().hasRate() && status() != SolveStatus.INFEASIBLE) {
      notes.add("no feasible point was found, so there may be no worst case");
    }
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

  private BracketText bracket() {
    return new BracketText(study.lower(), study.upper(), status());
  }

  private static String label(@Nullable EvidenceKind evidence) {
    return evidence == null ? "none" : Text.label(evidence);
  }

  @Override
  public Grid grid(Digits digits) {
    return new Grid(
        "The worst case of a model.",
        List.of("model", "lower", "upper", "status"),
        List.of(
            List.of(
                Text.shorten(name, 70),
                bracket().lowerEnd(digits),
                bracket().upperEnd(digits),
                Text.label(status()))),
        notes());
  }

  private Fields shared() {
    return new Fields()
        .put("model", name)
        .put("rate", bracket().rate())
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
                .put("lower", study.result().lower().evidence())
                .put("upper", study.result().upper().evidence()))
        .put("relaxations", study.form().relaxations())
        .put("notes", notes())
        .put(
            "effort",
            new Fields()
                .put("backend", study.context().backend())
                .put("iterations", study.context().iterations())
                .put("seconds", study.seconds()))
        .put("multipliers", multipliers);
  }

  @Override
  public List<Fields> rows() {
    return List.of(
        shared()
            .put("lower_evidence", study.result().lower().evidence())
            .put("upper_evidence", study.result().upper().evidence())
            .put("notes", notes().isEmpty() ? null : String.join("; ", notes())));
  }
}
