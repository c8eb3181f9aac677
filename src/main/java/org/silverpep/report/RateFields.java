package org.silverpep.report;

import java.util.ArrayList;
import java.util.List;
import org.silverpep.analysis.ClosedForm;
import org.silverpep.analysis.Effort;
import org.silverpep.analysis.Setting;
import org.silverpep.analysis.WorstCase;

/** The JSON fields and CSV columns of a rate. Users' scripts depend on their names. */
final class RateFields {
  private RateFields() {}

  static Fields document(Outcome outcome, Setting setting) {
    List<Fields> closedForms = new ArrayList<>();
    Fields effort = null;
    if (outcome instanceof Outcome.Solved solved) {
      effort = effort(solved.worst().effort());
      for (ClosedForm form : solved.worst().closedForms()) {
        closedForms.add(
            new Fields()
                .put("name", form.name())
                .put("formula", form.formula())
                .put("value", form.value())
                .put("standing", form.standing().label()));
      }
    }
    return shared(outcome, setting)
        .put("closed_forms", closedForms)
        .put("notes", notes(outcome))
        .put("effort", effort);
  }

  private static Fields effort(Effort effort) {
    return new Fields()
        .put("backend", effort.backend())
        .put("rounds", effort.rounds())
        .put("iterations", effort.iterations())
        .put("rows", effort.rows())
        .put("all_rows", effort.allRows())
        .put("seconds", effort.seconds())
        .put("cholesky_seconds", effort.choleskySeconds());
  }

  static Fields row(Outcome outcome, Setting setting) {
    List<String> notes = notes(outcome);
    return shared(outcome, setting).put("notes", notes.isEmpty() ? null : String.join("; ", notes));
  }

  /** Returns the schedule's notes and the solve's, or the reason that there is no rate. */
  static List<String> notes(Outcome outcome) {
    if (outcome instanceof Outcome.Solved solved) {
      List<String> notes = new ArrayList<>(solved.worst().schedule().notes());
      notes.addAll(solved.worst().notes());
      return notes;
    }
    return List.of(((Outcome.Unavailable) outcome).reason());
  }

  private static Fields shared(Outcome outcome, Setting setting) {
    WorstCase worst = outcome instanceof Outcome.Solved solved ? solved.worst() : null;
    return new Fields()
        .put("schedule", outcome.name())
        .put("n", outcome.n())
        .put("rate", worst == null ? null : worst.rate())
        .put("lower", worst == null ? null : worst.lower())
        .put("upper", worst == null ? null : worst.upper())
        .put("bound", worst == null ? null : worst.bound())
        .put("status", worst == null ? "unavailable" : worst.status())
        .put("method", setting.method())
        .put("class", setting.problemClass())
        .put("metric", setting.metric())
        .put("initial", setting.initial())
        .put("L", setting.smoothness())
        .put("mu", setting.strongConvexity())
        .put("R", setting.radius())
        .put("delta", setting.delta())
        .put("steps", worst == null ? null : worst.schedule().steps());
  }
}
