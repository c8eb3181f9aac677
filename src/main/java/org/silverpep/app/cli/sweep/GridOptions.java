package org.silverpep.app.cli.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.silverpep.app.cli.options.CurvatureOptions;
import org.silverpep.app.cli.options.Lengths;
import org.silverpep.app.cli.options.ParameterText;
import org.silverpep.internal.io.Messages;
import org.silverpep.schedule.ScheduleSpec;
import org.silverpep.search.Parameter;
import picocli.CommandLine.Option;

/** The flags that span the grid of a sweep. */
final class GridOptions {
  private static final List<String> OF_SETTING = List.of("n", "mu", "kappa");

  @Option(
      names = "--param",
      paramLabel = "NAME=VALUES",
      description =
          "An axis of the grid: a=LO:HI:STEP, or a=1,1.5,2. NAME is one of the schedule's, or n, mu or kappa.")
  List<String> texts = new ArrayList<>();

  @Option(
      names = "-n",
      paramLabel = "LENGTHS",
      description = "The number of steps; several, such as 1,3,7 or 1..15, make an axis.")
  @Nullable String lengths;

  /** Takes one step, unless a flag says otherwise. */
  void defaultToOneStep() {
    if (lengths == null
        && texts.stream().noneMatch(text -> ParameterText.parse(text).name().equals("n"))) {
      lengths = "1";
    }
  }

  /** Returns the one length that -n gives, if it does. */
  OptionalInt length() {
    NavigableSet<Integer> all = lengths == null ? new TreeSet<>() : Lengths.parse(lengths);
    return all.size() == 1 ? OptionalInt.of(all.first()) : OptionalInt.empty();
  }

  /** Returns the axes, and refuses those that do not fit the schedule and the other flags. */
  List<Parameter> parameters(ScheduleSpec spec, CurvatureOptions curvature) {
    List<Parameter> parameters = new ArrayList<>();
    texts.forEach(text -> parameters.add(ParameterText.parse(text)));
    Set<String> names = new TreeSet<>();
    parameters.forEach(parameter -> names.add(parameter.name()));
    for (String name : names) {
      if (!OF_SETTING.contains(name) && !spec.parameters().contains(name)) {
        throw new IllegalArgumentException(
            "the schedule has no parameter "
                + Messages.quote(name)
                + "; sweep one that it uses, as in constant:a, or n, mu or kappa");
      }
    }
    for (String name : spec.parameters()) {
      if (!names.contains(name)) {
        throw new IllegalArgumentException(
            Messages.quote(name)
                + " in the schedule has no values; give --param "
                + name
                + "=LO:HI:STEP");
      }
    }
    if (names.contains("n") && lengths != null) {
      throw new IllegalArgumentException("-n and --param n both set n; give only one of them");
    }
    if ((names.contains("mu") || names.contains("kappa"))
        && (curvature.mu != null || curvature.kappa != null)) {
      throw new IllegalArgumentException("a flag and a --param both set mu; give only one of them");
    }
    if (lengths != null && length().isEmpty()) {
      parameters.add(
          0, Parameter.of("n", Lengths.parse(lengths).stream().mapToDouble(n -> n).toArray()));
    }
    requireLength(spec, parameters);
    if (parameters.isEmpty()) {
      throw new IllegalArgumentException(
          "there is nothing to sweep; give --param a=LO:HI:STEP, or several lengths with -n");
    }
    return parameters;
  }

  private void requireLength(ScheduleSpec spec, List<Parameter> parameters) {
    boolean swept = parameters.stream().anyMatch(parameter -> parameter.name().equals("n"));
    if (spec.length().isEmpty() && !swept && length().isEmpty()) {
      throw new IllegalArgumentException(
          Messages.quote(spec.toString()) + " needs the number of steps; give -n, such as -n 7");
    }
    if (spec.length().isPresent()
        && (swept || (length().isPresent() && !length().equals(spec.length())))) {
      throw new IllegalArgumentException(
          Messages.quote(spec.toString())
              + " has "
              + spec.length().getAsInt()
              + " steps of its own; leave out n, or repeat a list with cycle:");
    }
  }
}
