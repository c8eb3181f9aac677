package org.silverpep.internal.search.sweep;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.CRC32;
import org.silverpep.analysis.Setting;
import org.silverpep.internal.io.Messages;
import org.silverpep.internal.method.MemoryJson;
import org.silverpep.schedule.Iterate;
import org.silverpep.schedule.Schedule;

/** The points of a sweep, and the question that each asks. */
final class SweepGrid {
  private static final int PROBES = 16;

  final int points;

  private final SweepOptions plan;

  SweepGrid(SweepOptions plan) {
    this.plan = plan;
    points = plan.gridPoints();
  }

  Map<String, Double> values(int point) {
    Map<String, Double> values = new LinkedHashMap<>();
    int stride = points;
    for (GridAxis parameter : plan.parameters) {
      stride /= parameter.size();
      values.put(
          parameter.name(), parameter.values().applyAsDouble(point / stride % parameter.size()));
    }
    return Collections.unmodifiableMap(values);
  }

  Setting setting(Map<String, Double> values) {
    Double kappa = values.get("kappa");
    if (kappa != null && kappa < 0) {
      throw new IllegalArgumentException("kappa is " + kappa + ", but L/mu must be at least 1");
    }
    return plan.setting.withStrongConvexity(
        kappa == null
            ? values.getOrDefault("mu", plan.setting.strongConvexity())
            : plan.setting.smoothness() / kappa);
  }

  Schedule schedule(Map<String, Double> values) {
    return plan.schedules.apply(values, setting(values));
  }

  SweepHeader header() {
    Setting setting = plan.setting;
    List<String> items = new ArrayList<>();
    items.add("method=" + label(setting.method()));
    items.add("class=" + label(setting.problemClass()));
    items.add("metric=" + label(setting.metric()));
    items.add("initial=" + label(setting.initial()));
    if (plan.repeated) {
      items.add("iterate=repeated");
    } else if (plan.iterate != Iterate.LAST) {
      items.add(
          "iterate=" + label(plan.iterate) + (setting.countsStart() ? " with the start" : ""));
    }
    items.add("L=" + GridAxis.text(setting.smoothness()));
    items.add("mu=" + GridAxis.text(setting.strongConvexity()));
    items.add("R=" + GridAxis.text(setting.radius()));
    items.add("delta=" + GridAxis.text(setting.delta()));
    items.add("tol=" + GridAxis.text(plan.tolerance));
    items.add(
        "time-limit="
            + (plan.timeLimit == null
                ? "none"
                : GridAxis.text(
                    (double) plan.timeLimit.toSeconds() + plan.timeLimit.toNanosPart() / 1e9)));
    items.add("solver=" + label(plan.solver));
    plan.parameters.forEach(parameter -> items.add("param " + parameter));
    items.addAll(fingerprint());
    List<String> names = plan.parameters.stream().map(GridAxis::name).toList();
    return new SweepHeader(names, points, plan.shard, String.join("; ", items));
  }

  static String label(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT);
  }

  /**
   * Names the schedules by their steps at a few points, which shows up an edited file or function.
   * Ten digits leave out what a mathematical library may round differently on another machine.
   */
  private List<String> fingerprint() {
    CRC32 checksum = new CRC32();
    String name = "";
    String length = "";
    for (int k = 0; k < Math.min(PROBES, points); k++) {
      try {
        Schedule schedule =
            schedule(values(points <= PROBES ? k : (int) ((points - 1L) * k / (PROBES - 1))));
        if (name.isEmpty()) {
          name = Messages.oneLine(schedule.name());
          length = Integer.toString(schedule.n());
        }
        if (schedule.momentum().isPresent()) {
          String method = label(schedule.momentum().get()) + schedule.horizon() + " ";
          checksum.update(method.getBytes(StandardCharsets.US_ASCII));
        } else if (schedule.memory().isPresent()) {
          checksum.update(MemoryJson.digits(schedule).getBytes(StandardCharsets.US_ASCII));
        }
        for (double step : schedule.steps()) {
          String digits =
              new BigDecimal(step).round(new MathContext(10)).stripTrailingZeros() + " ";
          checksum.update(digits.getBytes(StandardCharsets.US_ASCII));
        }
      } catch (RuntimeException e) {
        checksum.update('!'); // The point's own row will say why.
      }
    }
    return List.of(
        "schedule=" + name, "n=" + length, "steps=" + Long.toHexString(checksum.getValue()));
  }
}
