package org.silverpep.internal.rate;

import java.util.Locale;
import org.silverpep.analysis.Method;
import org.silverpep.analysis.ProblemClass;
import org.silverpep.analysis.Setting;
import org.silverpep.simulation.Instance;
import org.silverpep.simulation.Quantity;
import org.silverpep.simulation.Witness;
import org.silverpep.simulation.WitnessFile;

/** Between an analysis and the file that holds its witness. */
public final class WitnessFiles {
  private WitnessFiles() {}

  /** Returns a witness with its setting and the ratio of a run on it. */
  public static WitnessFile of(SolvedRate worst) {
    Setting setting = worst.setting();
    Witness witness = worst.witness();
    Quantity metric = Quantities.of(setting.metric());
    Quantity initial = Quantities.of(setting.initial());
    return new WitnessFile(
        witness,
        worst.schedule(),
        setting.method().name().toLowerCase(Locale.ROOT),
        setting.problemClass().name().toLowerCase(Locale.ROOT),
        metric,
        initial,
        setting.relativeMu(),
        Instance.of(witness)
            .run(worst.schedule(), witness.iterate())
            .withStart(witness.countsStart())
            .ratio(metric, initial));
  }

  /** Returns the setting that a witness was made for, with L = 1. */
  public static Setting setting(WitnessFile file) {
    return Setting.DEFAULT
        .withMethod(Method.valueOf(file.method().toUpperCase(Locale.ROOT)))
        .withProblemClass(ProblemClass.valueOf(file.problemClass().toUpperCase(Locale.ROOT)))
        .withMetric(Quantities.metric(file.metric()))
        .withInitial(Quantities.initial(file.initial()))
        .withStrongConvexity(file.mu())
        .withStart(file.witness().countsStart());
  }
}
