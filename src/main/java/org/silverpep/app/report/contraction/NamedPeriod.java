package org.silverpep.app.report.contraction;

import org.jspecify.annotations.Nullable;
import org.silverpep.analysis.Setting;
import org.silverpep.app.report.SettingText;
import org.silverpep.app.report.Text;
import org.silverpep.internal.contraction.PeriodQuestion;
import org.silverpep.schedule.Iterate;

/**
 * A period as the user gave it.
 *
 * @param name that of the schedule, the method or the file
 * @param argument which of the command's arguments gave it, from 0
 * @param setting that of a schedule or a method; null for a model
 * @param question the period
 */
public record NamedPeriod(
    String name, int argument, @Nullable Setting setting, PeriodQuestion question) {
  /** Returns the name, with the length if the name does not show it. */
  String label() {
    int n = question.steps();
    return Text.shorten(name, 40) + (n == 1 || name.split(",", -1).length == n ? "" : ", n = " + n);
  }

  /** Returns what is bounded, at the end of period k. */
  String metric() {
    return setting == null
        ? "the metric"
        : SettingText.metric(setting, Iterate.LAST).replace("xn", "x").replace("sn", "s");
  }
}
