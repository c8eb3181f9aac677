package org.silverpep.app.report.optimize;

import java.util.ArrayList;
import java.util.List;
import org.silverpep.app.report.BracketText;
import org.silverpep.app.report.Decimals;
import org.silverpep.app.report.Digits;
import org.silverpep.app.report.Fields;
import org.silverpep.app.report.Report;
import org.silverpep.app.report.Table;
import org.silverpep.app.report.Text;
import org.silverpep.internal.certify.SolvedModel;
import org.silverpep.internal.engine.SolveStatus;
import org.silverpep.internal.form.file.ModelFile;

/** The best of the models that a user's function returned, and its worst case. */
public record ModelSearchReport(SolvedModel solved, boolean finished, BestParameters parameters)
    implements Report {
  private SolveStatus status() {
    return finished ? solved.result().status() : SolveStatus.TIME_LIMIT;
  }

  /** Tells whether the search and its last solve came to an answer. */
  public boolean isSettled() {
    return status() != SolveStatus.TIME_LIMIT && status() != SolveStatus.INACCURATE;
  }

  @Override
  public List<String> lines(Digits digits) {
    int shown = digits.or(BracketText.DIGITS);
    Table summary = new Table();
    summary.add("rate", CaseTable.up(solved.upper(), shown));
    if (Double.isFinite(solved.lower())) {
      summary.add("lower end", Decimals.down(solved.lower(), shown));
    }
    summary.add("status", Text.label(status()));
    notes().forEach(note -> summary.add("note", note));
    List<String> lines = summary.lines();
    lines.add("");
    lines.addAll(parameters.lines(digits));
    lines.add(
        !Double.isFinite(solved.upper())
            ? "No model that was tried has a finite worst case."
            : finished
                ? "This is a local optimum, found numerically; better parameters may exist."
                : "These are the best parameters when the search was stopped; they may not be a local optimum.");
    return lines;
  }

  private List<String> notes() {
    List<String> notes = new ArrayList<>(solved.context().notes());
    if (!solved.form().relaxations().isEmpty()) {
      notes.add(
          "an upper bound only (relaxed: " + String.join(", ", solved.form().relaxations()) + ")");
    }
    return notes;
  }

  private Fields bracket() {
    return SearchReport.ended(
        new Fields()
            .put("rate", solved.upper())
            .put("lower", solved.lower())
            .put("upper", solved.upper())
            .put("status", status()),
        finished);
  }

  @Override
  public Object document() {
    return parameters
        .addToDocument(bracket().put("notes", notes()))
        .put("model", ModelFile.document(solved.form()));
  }

  @Override
  public List<Fields> rows() {
    return List.of(parameters.addToRow(bracket()));
  }
}
