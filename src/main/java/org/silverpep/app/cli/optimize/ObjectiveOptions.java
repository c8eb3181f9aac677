package org.silverpep.app.cli.optimize;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.silverpep.app.cli.options.Lengths;
import org.silverpep.app.cli.options.MisjudgedOption;
import org.silverpep.app.report.optimize.CaseTable;
import org.silverpep.internal.io.Messages;
import org.silverpep.search.FamilyOptimizer;
import org.silverpep.search.Optimizer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that say what a search minimises, if not the rate at the end. */
final class ObjectiveOptions {
  @Option(
      names = "--anytime",
      arity = "0..1",
      fallbackValue = "all",
      paramLabel = "STOPS",
      description =
          "Minimise the largest ratio of the rate after t steps to the best built-in schedule's, for every t or for stops such as 3,7,15.")
  @Nullable String anytime;

  @Mixin MisjudgedOption misjudged = new MisjudgedOption();

  @Option(
      names = "--repeat",
      description =
          "Minimise the factor per step when the steps are repeated for ever; needs mu > 0.")
  boolean repeat;

  /** Returns the stops that are named, which are none for every step. */
  int[] stops() {
    if (anytime == null || anytime.equals("all")) {
      return new int[0];
    }
    try {
      return Lengths.parse(anytime).stream().mapToInt(t -> t).toArray();
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "--anytime is "
              + Messages.quote(anytime)
              + ", but must name stops, such as 3,7,15; a family goes before it",
          e);
    }
  }

  CaseTable report(List<Optimizer.Case> cases) {
    return new CaseTable(cases, anytime != null, misjudged.range().isPresent());
  }

  Optimizer applied(Optimizer plain) {
    Optimizer search = anytime == null ? plain : plain.anytime(stops());
    return misjudged.range().map(ends -> search.misjudged(ends[0], ends[1])).orElse(search);
  }

  FamilyOptimizer applied(FamilyOptimizer plain) {
    FamilyOptimizer search = anytime == null ? plain : plain.anytime(stops());
    return misjudged.range().map(ends -> search.misjudged(ends[0], ends[1])).orElse(search);
  }
}
