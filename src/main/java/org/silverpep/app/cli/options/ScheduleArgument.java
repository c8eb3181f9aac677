package org.silverpep.app.cli.options;

import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.silverpep.analysis.Setting;
import org.silverpep.schedule.Schedule;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that name one schedule of one length. */
public final class ScheduleArgument {
  @Parameters(paramLabel = "SCHEDULE", description = "A name, a list or a file; see below.")
  String text = "";

  @Option(
      names = "-n",
      paramLabel = "N",
      description = "The number of steps. A list or a file brings its own.")
  @Nullable Integer n;

  @Mixin ScheduleReading reading = new ScheduleReading();

  public Schedule schedule(Setting setting) {
    OptionalInt length = n == null ? OptionalInt.empty() : OptionalInt.of(n);
    return reading.parse(text).resolve(length, setting.relativeMu(), Map.of());
  }
}
