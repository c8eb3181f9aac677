package org.silverpep.app.cli.options;

import org.silverpep.schedule.Iterate;
import picocli.CommandLine.Option;

/** The flag that says where along a run the metric is taken. */
public final class IterateOption {
  @Option(
      names = "--iterate",
      paramLabel = "ITERATE",
      description =
          "last, the metric at xn (default); best, its least over x1..xn; or average, at their mean.")
  public Iterate iterate = Iterate.LAST;
}
