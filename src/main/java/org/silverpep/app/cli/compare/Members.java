package org.silverpep.app.cli.compare;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.silverpep.app.cli.options.ParameterText;
import org.silverpep.internal.io.Messages;
import org.silverpep.schedule.ScheduleSpec;
import org.silverpep.search.Parameter;
import picocli.CommandLine.Option;

/** The flag that turns a family, such as c*silver, into the members to compare. */
final class Members {
  private static final int MOST = 100;

  @Option(
      names = "--param",
      paramLabel = "NAME=VALUES",
      description = "Values of a schedule's parameter, each a row: c=LO:HI:STEP, or c=0.9,1,1.1.")
  List<String> texts = new ArrayList<>();

  /** Returns a schedule at every combination of the values of its parameters. */
  List<ScheduleSpec> of(ScheduleSpec family) {
    List<ScheduleSpec> members = List.of(family);
    for (String text : texts) {
      Parameter parameter = ParameterText.parse(text);
      if (family.parameters().contains(parameter.name())) {
        if ((long) members.size() * parameter.size() > MOST) {
          throw new IllegalArgumentException(
              "--param makes more than " + MOST + " schedules of one; use pep sweep");
        }
        List<ScheduleSpec> more = new ArrayList<>();
        for (ScheduleSpec member : members) {
          for (int k = 0; k < parameter.size(); k++) {
            more.add(member.with(parameter.name(), parameter.value(k)));
          }
        }
        members = more;
      }
    }
    return members;
  }

  /** Refuses a parameter that is given twice, or that none of the schedules has. */
  void requireUsedBy(List<ScheduleSpec> families) {
    Set<String> seen = new HashSet<>();
    for (String text : texts) {
      String name = ParameterText.parse(text).name();
      if (!seen.add(name)) {
        throw new IllegalArgumentException("--param gives " + Messages.quote(name) + " twice");
      }
      if (families.stream().noneMatch(family -> family.parameters().contains(name))) {
        throw new IllegalArgumentException(
            "no schedule has a parameter " + Messages.quote(name) + "; write one as in 'c*silver'");
      }
    }
  }
}
