package org.silverpep.app.cli.optimize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.silverpep.app.cli.options.NumberConverter;
import org.silverpep.app.cli.options.ScheduleReading;
import org.silverpep.app.report.optimize.BestParameters;
import org.silverpep.internal.io.Messages;
import org.silverpep.internal.rate.RepeatedMethod;
import org.silverpep.internal.search.optimizer.Box;
import org.silverpep.schedule.ScheduleSpec;
import org.silverpep.search.FamilyOptimizer;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that name a family of schedules and the ranges of its parameters. */
final class FamilyOptions {
  @Parameters(
      arity = "0..1",
      paramLabel = "FAMILY",
      description =
          "A schedule with parameters, such as constant:a. Without it every step is free.")
  @Nullable String family;

  @Option(
      names = "--param",
      paramLabel = "NAME=LO:HI",
      description = "The range of one of the family's parameters; NAME=VALUE holds it fixed.")
  List<String> params = new ArrayList<>();

  /** Returns each parameter's two ends. */
  Map<String, List<Double>> ranges() {
    Map<String, List<Double>> ranges = new LinkedHashMap<>();
    for (String param : params) {
      int equals = param.indexOf('=');
      List<Double> ends = equals > 0 ? ends(param.substring(equals + 1)) : List.of();
      if (ends.isEmpty() || ends.size() > 2) {
        throw new IllegalArgumentException(
            "--param is " + Messages.quote(param) + ", but must be NAME=LO:HI, such as a=1:2");
      }
      String name = param.substring(0, equals).strip();
      if (ranges.put(name, List.of(ends.get(0), ends.get(ends.size() - 1))) != null) {
        throw new IllegalArgumentException(Messages.quote(name) + " has two ranges; give one");
      }
    }
    return ranges;
  }

  private static List<Double> ends(String text) {
    try {
      return Arrays.stream(text.split(":", -1)).map(new NumberConverter()::convert).toList();
    } catch (NumberFormatException e) {
      return List.of();
    }
  }

  /** Returns the values in a text such as a=1.5,b=2, or none if it is anything else. */
  static Map<String, Double> values(String text) {
    Map<String, Double> values = new LinkedHashMap<>();
    for (String item : text.split(",", -1)) {
      String[] sides = item.split("=", -1);
      List<Double> value = sides.length == 2 ? ends(sides[1]) : List.of();
      if (value.size() != 1 || values.put(sides[0].strip(), value.get(0)) != null) {
        return Map.of();
      }
    }
    return values;
  }

  BestParameters best(Map<String, Double> values) {
    return new BestParameters(
        values,
        ranges().entrySet().stream()
            .filter(
                range -> Collections.frequency(range.getValue(), values.get(range.getKey())) == 1)
            .map(Map.Entry::getKey)
            .toList());
  }

  /** Returns whether the family takes the same step at every length, so that one is a period. */
  boolean isStationary(ScheduleReading reading, double mu) {
    if (family == null || params.isEmpty()) {
      return false;
    }
    ScheduleSpec spec = reading.parse(family);
    return spec.length().isEmpty()
        && RepeatedMethod.isStationary(n -> spec.resolve(OptionalInt.of(n), mu, centre()));
  }

  /** Returns the search of a family, and refuses ranges that do not fit it. */
  FamilyOptimizer optimizer(@Nullable String text, ScheduleReading reading, OptionalInt n) {
    if (text == null) {
      throw new IllegalArgumentException(
          "--param needs a family, as in 'pep optimize constant:a -n 5 --param a=1:2'");
    }
    ScheduleSpec spec = reading.parse(text);
    Map<String, List<Double>> ranges = ranges();
    if (spec.parameters().isEmpty()) {
      throw new IllegalArgumentException(
          Messages.quote(text)
              + " has no parameter; write one, as in constant:a, or free every step with --from");
    }
    for (String name : spec.parameters()) {
      if (!ranges.containsKey(name)) {
        throw new IllegalArgumentException(
            Messages.quote(name)
                + " in the schedule has no range; give --param "
                + name
                + "=LO:HI");
      }
    }
    if (n.isEmpty() && spec.length().isEmpty()) {
      throw new IllegalArgumentException(
          Messages.quote(text) + " needs the number of steps; give -n, such as -n 7");
    }
    for (String name : ranges.keySet()) {
      if (!spec.parameters().contains(name)) {
        throw new IllegalArgumentException(
            "the family has no parameter "
                + Messages.quote(name)
                + ", only "
                + String.join(", ", spec.parameters())
                + "; 'pep sweep' varies n, mu and kappa");
      }
    }
    return over(FamilyOptimizer.of(spec, n));
  }

  FamilyOptimizer over(FamilyOptimizer members) {
    FamilyOptimizer search = members;
    for (Map.Entry<String, List<Double>> range : ranges().entrySet()) {
      search = search.over(range.getKey(), range.getValue().get(0), range.getValue().get(1));
    }
    return search;
  }

  /** Returns the middle of each range, where a search begins. */
  Map<String, Double> centre() {
    if (params.isEmpty()) {
      throw new IllegalArgumentException("there is nothing to optimise; give a parameter's range");
    }
    Map<String, Double> centre = new LinkedHashMap<>();
    ranges()
        .forEach(
            (name, ends) ->
                centre.put(name, new Box.Range(name, ends.get(0), ends.get(1)).at(0.5)));
    return centre;
  }
}
