package org.silverpep.app.report.rate;

import java.util.ArrayList;
import java.util.List;
import org.silverpep.analysis.ClosedForm;
import org.silverpep.analysis.Effort;
import org.silverpep.analysis.Misjudgement;
import org.silverpep.analysis.Setting;
import org.silverpep.app.report.Fields;
import org.silverpep.internal.method.MemoryJson;
import org.silverpep.model.Evidence;
import org.silverpep.schedule.ConstantMomentum;
import org.silverpep.schedule.Iterate;
import org.silverpep.schedule.Schedule;

/** The JSON fields and CSV columns of a rate. Users' scripts depend on their names. */
public final class RateFields {
  private RateFields() {}

  public static Fields document(Outcome outcome, Setting setting, Iterate iterate) {
    List<Fields> closedForms = new ArrayList<>();
    Fields effort = null;
    if (outcome instanceof Outcome.Solved rate) {
      effort = effort(rate.worst().effort());
      for (ClosedForm form : rate.worst().closedForms()) {
        closedForms.add(
            new Fields()
                .put("name", form.name())
                .put("formula", form.formula())
                .put("value", form.value())
                .put("standing", form.standing().label()));
      }
    }
    Fields fields = shared(outcome, setting).put("iterate", iterate);
    if (setting.countsStart()) {
      fields.put("with_start", true);
    }
    if (outcome instanceof Outcome.Solved rate) {
      Schedule method = rate.worst().schedule();
      MemoryJson.write(method, fields);
      if (method.memory().orElse(null) instanceof ConstantMomentum momentum) {
        // A result has no steps to give a.
        fields.put(
            "constant_momentum",
            new Fields()
                .put("a", method.step(0))
                .put("b", momentum.inertia())
                .put("c", momentum.lookahead()));
      }
      rate.worst()
          .misjudgement()
          .ifPresent(
              found ->
                  fields
                      .put("misjudged", new double[] {found.low(), found.high()})
                      .put("worst_factor", found.factor()));
      if (rate.worst().isUpperBoundOnly()) {
        fields.put("upper_bound_only", true);
      }
    }
    return fields
        .put(
            "evidence",
            outcome instanceof Outcome.Solved rate ? evidence(rate.worst().evidence()) : null)
        .put("closed_forms", closedForms)
        .put("notes", outcome.notes())
        .put("effort", effort);
  }

  /** Returns what each end of a bracket rests on. */
  public static Fields evidence(Evidence evidence) {
    return new Fields().put("lower", evidence.lower()).put("upper", evidence.upper());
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

  /** Returns the rows of several outcomes, which have a column for the factor if any has one. */
  public static List<Fields> rows(List<Outcome> outcomes, Setting setting, Iterate iterate) {
    boolean misjudged = outcomes.stream().anyMatch(outcome -> outcome.misjudgement().isPresent());
    List<Fields> rows = new ArrayList<>();
    for (Outcome outcome : outcomes) {
      Fields row = row(outcome, setting, iterate);
      if (misjudged) {
        row.put("worst_factor", outcome.misjudgement().map(Misjudgement::factor).orElse(null));
      }
      rows.add(row);
    }
    return rows;
  }

  public static Fields row(Outcome outcome, Setting setting, Iterate iterate) {
    List<String> notes = outcome.notes();
    Fields row =
        shared(outcome, setting).put("notes", notes.isEmpty() ? null : String.join("; ", notes));
    if (iterate != Iterate.LAST) {
      row.put("iterate", iterate);
    }
    return setting.countsStart() ? row.put("with_start", true) : row;
  }

  private static Fields shared(Outcome outcome, Setting setting) {
    Outcome.Solved rate = outcome instanceof Outcome.Solved known ? known : null;
    return new Fields()
        .put("schedule", outcome.name())
        .put("n", outcome.n())
        .put("rate", rate == null ? null : rate.upper())
        .put("lower", rate == null ? null : rate.lower())
        .put("upper", rate == null ? null : rate.upper())
        .put("bound", rate == null ? null : rate.upper() * setting.unit())
        .put("status", rate == null ? "unavailable" : rate.status())
        .put("method", setting.method())
        .put("class", setting.problemClass())
        .put("metric", setting.metric())
        .put("initial", setting.initial())
        .put("L", setting.smoothness())
        .put("mu", setting.strongConvexity())
        .put("R", setting.radius())
        .put("delta", setting.delta())
        .put("steps", rate == null || rate.momentum() ? null : rate.worst().schedule().steps());
  }
}
