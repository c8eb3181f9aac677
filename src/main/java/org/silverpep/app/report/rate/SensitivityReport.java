package org.silverpep.app.report.rate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.silverpep.analysis.WorstCase;
import org.silverpep.app.report.Decimals;
import org.silverpep.app.report.Digits;
import org.silverpep.app.report.Fields;
import org.silverpep.app.report.Report;
import org.silverpep.app.report.Table;

/** A rate's report, followed by the rate's derivative in each step. */
public final class SensitivityReport implements Report {
  private final Report rate;
  private final WorstCase worst;
  private final double[] derivatives;

  /** Finds the derivatives, which at a step of zero takes a solve. */
  public SensitivityReport(Report rate, WorstCase worst) {
    this.rate = rate;
    this.worst = worst;
    derivatives = worst.sensitivity();
  }

  @Override
  public List<String> lines(Digits digits) {
    Table table = new Table();
    table.add("t", "step", "d rate / d step");
    for (int t = 0; t < derivatives.length; t++) {
      table.add(
          Integer.toString(t),
          Decimals.nearest(worst.schedule().step(t), digits.or(7)),
          Decimals.nearest(derivatives[t], digits.or(4)));
    }
    List<String> lines = new ArrayList<>(rate.lines(digits));
    lines.add("");
    lines.addAll(table.lines());
    lines.add(
        "At a kink, where several functions are worst at once, this is a mean of their derivatives.");
    if (Arrays.stream(worst.schedule().steps()).anyMatch(step -> step == 0)) {
      lines.add("At a step of zero it is the derivative from above, if the rate has one.");
    }
    return lines;
  }

  @Override
  public Object document() {
    return ((Fields) rate.document()).put("sensitivity", derivatives);
  }

  @Override
  public List<Fields> rows() {
    return List.of(rate.rows().get(0).put("sensitivity", derivatives));
  }
}
