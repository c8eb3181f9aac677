package org.silverpep.internal.rate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.silverpep.analysis.Cases.assertAtMost;
import static org.silverpep.analysis.Cases.assertRate;
import static org.silverpep.analysis.Cases.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.silverpep.analysis.ClosedForm;
import org.silverpep.analysis.Initial;
import org.silverpep.analysis.Method;
import org.silverpep.analysis.Metric;
import org.silverpep.analysis.ProblemClass;
import org.silverpep.analysis.Setting;
import org.silverpep.analysis.WorstCase;
import org.silverpep.schedule.Schedule;
import org.silverpep.schedule.Schedules;

class ClosedFormsAgainstSolverTest {
  static Stream<Schedule> schedules(double mu) {
    List<Schedule> schedules = new ArrayList<>();
    for (int n : new int[] {1, 2, 3, 5, 6, 7}) {
      for (double step : new double[] {0.3, 1, 1.6, 2.2}) {
        schedules.add(Schedules.constant(n, step));
      }
      schedules.addAll(List.of(Schedules.silver(n), Schedules.chebyshev(n, mu)));
      schedules.addAll(List.of(Schedules.obsF(n), Schedules.obsG(n), Schedules.obsS(n)));
    }
    if (mu > 0) {
      IntStream.rangeClosed(1, 12).forEach(n -> schedules.add(Schedules.silverSc(n, mu)));
      schedules.add(Schedules.cycle(9, Schedules.silver(3).steps()));
      schedules.add(Schedules.cycle(14, Schedules.silver(7).steps()));
    }
    return schedules.stream().distinct();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.02, 0.1, 0.4})
  void everyClosedFormHolds(double mu) {
    List<String> checked = new ArrayList<>();
    for (Method method : List.of(Method.GD, Method.PROXIMAL)) {
      for (Metric metric : Metric.values()) {
        for (Initial initial : Initial.values()) {
          Setting setting = new Setting(method, ProblemClass.SMOOTH, metric, initial, 1, mu, 1, 1);
          schedules(mu).forEach(schedule -> check(schedule, setting, checked));
        }
      }
    }
    List<String> expected = new ArrayList<>(List.of("silver", "constant step", "OBS-F", "OBS-G"));
    expected.add("Chebyshev on quadratics");
    expected.add(mu == 0 ? "silver, half-line" : "silver-sc");
    if (mu >= 0.1) {
      expected.add("silver in blocks of 7");
    }
    expected.removeAll(checked);
    assertEquals(List.of(), expected);
  }

  private static void check(Schedule schedule, Setting setting, List<String> checked) {
    List<ClosedForm> forms = ClosedForms.of(schedule, setting);
    if (forms.isEmpty()) {
      return;
    }
    WorstCase worst = solve(schedule, setting);
    assertRate(worst.rate(), worst, 1e-5);
    for (ClosedForm form : forms) {
      checked.add(form.name());
      if (form.standing() != ClosedForm.Standing.ATTAINED) {
        assertAtMost(worst.lower(), form.value(), worst);
      }
      if (form.standing() != ClosedForm.Standing.PROVED_UPPER_BOUND) {
        assertAtMost(form.value(), worst.upper(), worst);
      }
    }
  }
}
