package org.silverpep.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.silverpep.analysis.Cases.assertAtMost;
import static org.silverpep.analysis.Cases.assertOptimal;
import static org.silverpep.analysis.Cases.assertRate;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.silverpep.schedule.Schedule;
import org.silverpep.schedule.Schedules;

class BackendsTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 13})
  void backEndsAgree(int n) {
    Random random = Cases.random(n);
    Analysis analysis = Analysis.of(Cases.schedule(random, n)).setting(Cases.setting(random));
    WorstCase fast = analysis.backend(Backend.OPENBLAS).solve();
    WorstCase pure = analysis.backend(Backend.OJALGO).solve();
    assertEquals("openblas", fast.effort().backend());
    assertEquals("ojalgo", pure.effort().backend());
    assertRate(fast.rate(), pure, 1e-6);
    assertAtMost(fast.lower(), pure.upper(), pure);
    assertAtMost(pure.lower(), fast.upper(), fast);
  }

  @ParameterizedTest
  @EnumSource(Backend.class)
  void twoAnalysesRunAtOnce(Backend backend) throws Exception {
    CyclicBarrier together = new CyclicBarrier(2);
    List<Callable<WorstCase>> tasks = new ArrayList<>();
    List<Double> alone = new ArrayList<>();
    for (Schedule schedule : List.of(Schedules.silver(15), Schedules.silver(10))) {
      Analysis analysis = Analysis.of(schedule).backend(backend);
      alone.add(analysis.solve().rate());
      tasks.add(
          () -> {
            together.await();
            return analysis.solve();
          });
    }
    ExecutorService threads = Executors.newFixedThreadPool(2);
    try {
      List<Future<WorstCase>> results = threads.invokeAll(tasks);
      assertOptimal(alone.get(0), results.get(0).get(), 2e-7);
      assertOptimal(alone.get(1), results.get(1).get(), 2e-7);
    } finally {
      threads.shutdownNow();
    }
  }
}
