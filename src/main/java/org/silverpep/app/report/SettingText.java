package org.silverpep.app.report;

import java.util.List;
import java.util.Optional;
import org.silverpep.analysis.Metric;
import org.silverpep.analysis.Misjudgement;
import org.silverpep.analysis.Setting;
import org.silverpep.internal.io.Messages;
import org.silverpep.schedule.Iterate;
import org.silverpep.schedule.Momentum;
import org.silverpep.schedule.Schedule;

/** A setting in words and symbols. */
public final class SettingText {
  private static final int DIGITS = 10;

  private SettingText() {}

  /** Returns the method, the class of functions and the constants. */
  public static String describe(Setting setting) {
    String start =
        switch (setting.initial()) {
          case DISTANCE -> "|x0 - x*| <= R = " + Decimals.nearest(setting.radius(), DIGITS);
          case GAP -> "F(x0) - F* <= delta = " + Decimals.nearest(setting.delta(), DIGITS);
        };
    return String.join(
        ", ",
        method(setting),
        functions(setting),
        "L = " + Decimals.nearest(setting.smoothness(), DIGITS),
        "mu = " + Decimals.nearest(setting.strongConvexity(), DIGITS),
        start);
  }

  /** Returns what a table of rates shows. */
  public static String caption(Setting setting, Iterate iterate) {
    return "Worst-case rates, computed numerically: "
        + definition(setting, iterate)
        + "; "
        + describe(setting)
        + ".";
  }

  /** Returns what a rate depends on, short enough to head a chart. */
  public static String title(Setting setting) {
    double mu = setting.relativeMu();
    return method(setting)
        + ", "
        + functions(setting)
        + (mu != 0 ? ", μ/L = " + Decimals.nearest(mu, 4) : "");
  }

  /** Returns the factors by which the steps may be too long. */
  public static String factors(Misjudgement range) {
    return "steps times c from "
        + Decimals.nearest(range.low(), DIGITS)
        + " to "
        + Decimals.nearest(range.high(), DIGITS);
  }

  private static String functions(Setting setting) {
    return Text.label(setting.problemClass())
        + (setting.relativeMu() > 0 ? " strongly" : setting.relativeMu() < 0 ? " weakly" : "")
        + " convex f";
  }

  /** Returns a remark on the methods with momentum among these, if f has a mu that they ignore. */
  public static Optional<String> unusedMu(Setting setting, List<Schedule> methods) {
    List<String> names =
        methods.stream()
            .filter(method -> method.momentum().filter(SettingText::ignoresMu).isPresent())
            .map(Schedule::name)
            .distinct()
            .toList();
    if (names.isEmpty() || setting.relativeMu() <= 0) {
      return Optional.empty();
    }
    return Optional.of(
        (Messages.list(names)
                + (names.size() == 1
                    ? " is made for mu = 0 and does"
                    : " are made for mu = 0 and do"))
            + " not use mu, so this does not show what momentum that is tuned to mu can do.");
  }

  private static boolean ignoresMu(Momentum method) {
    return switch (method) {
      case FISTA, OGM, POGM, OPTISTA -> true;
    };
  }

  private static String method(Setting setting) {
    return switch (setting.method()) {
      case PROXIMAL -> "proximal gradient descent";
      case PROJECTED -> "projected gradient descent";
      case GD -> "gradient descent";
    };
  }

  /** Returns the quantity that is bounded. */
  public static String metric(Setting setting, Iterate iterate) {
    return switch (iterate) {
      case LAST -> metric(setting);
      case BEST ->
          (setting.countsStart() ? "min over t >= 0 of " : "min over t of ") + at(setting, "t");
      case AVERAGE -> at(setting, "n").replace("xn", "mean(x1..xn)");
    };
  }

  private static String at(Setting setting, String index) {
    return metric(setting).replace("xn", "x" + index).replace("sn", "s" + index);
  }

  private static String metric(Setting setting) {
    return switch (setting.metric()) {
      case GAP -> "F(xn) - F*";
      case DISTANCE -> "|xn - x*|^2";
      case GRADIENT ->
          switch (setting.method()) {
            case GD -> "|grad f(xn)|^2";
            case PROXIMAL, PROJECTED -> "|grad f(xn) + sn|^2";
          };
    };
  }

  /** Returns the inequality that defines the rate; its factor is {@link Setting#unit}. */
  public static String definition(Setting setting, Iterate iterate) {
    return metric(setting, iterate) + " <= rate * " + unit(setting);
  }

  /** Returns the metric at the iterate of this index, over its unit, as the label of an axis. */
  public static String ratio(Setting setting, Iterate iterate, String index) {
    String metric =
        at(setting, index)
            .replace(
                "x" + index,
                switch (iterate) {
                  case LAST -> "x" + index;
                  case BEST -> "best x";
                  case AVERAGE -> "mean x";
                })
            .replace("s" + index, iterate == Iterate.LAST ? "s" + index : "s");
    String unit = unit(setting);
    return symbols(
        (setting.metric() == Metric.GAP ? "(" + metric + ")" : metric)
            + " / "
            + (unit.contains(" ") ? "(" + unit + ")" : unit));
  }

  /** Returns a formula of ours with mathematical signs in place of their ASCII spellings. */
  public static String symbols(String formula) {
    return formula
        .replaceAll("\\^2(?!\\w)", "²")
        .replace("<=", "≤")
        .replace(">=", "≥")
        .replace(" - ", " − ")
        .replace(" * ", " · ")
        .replaceAll("\\bdelta\\b", "Δ")
        .replaceAll("\\bmu\\b", "μ")
        .replaceAll("\\brho\\b", "ρ");
  }

  private static String unit(Setting setting) {
    return switch (setting.initial()) {
      case DISTANCE ->
          switch (setting.metric()) {
            case DISTANCE -> "R^2";
            case GAP -> "L R^2";
            case GRADIENT -> "L^2 R^2";
          };
      case GAP ->
          switch (setting.metric()) {
            case DISTANCE -> "delta / L";
            case GAP -> "delta";
            case GRADIENT -> "L delta";
          };
    };
  }
}
