package org.silverpep;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.function.Executable;
import org.silverpep.schedule.Schedules;
import org.silverpep.search.Optimizer;
import org.silverpep.search.Sweep;

/** A setter refuses a bad value when it is set, and not in the middle of a run. */
class ArgumentsTest {
  private static final Sweep SWEEP = Sweep.of(p -> Schedules.of(1));

  @TestFactory
  Stream<DynamicTest> noSetterTakesNull() {
    return Stream.of(SWEEP, Optimizer.of(1), Schedules.of(1))
        .flatMap(
            owner ->
                Stream.of(owner.getClass().getMethods())
                    .filter(
                        m ->
                            m.getReturnType() == owner.getClass()
                                && !Modifier.isStatic(m.getModifiers()))
                    .filter(
                        m -> m.getParameterCount() == 1 && !m.getParameterTypes()[0].isPrimitive())
                    .map(
                        m ->
                            DynamicTest.dynamicTest(
                                m.toString(), () -> assertRefusesNull(owner, m))));
  }

  private static void assertRefusesNull(Object owner, Method setter) {
    assertThrows(InvocationTargetException.class, () -> setter.invoke(owner, new Object[] {null}));
  }

  @Test
  void noSetterTakesAValueOutOfItsRange() {
    Optimizer search = Optimizer.of(2);
    for (Executable call :
        List.<Executable>of(
            () -> SWEEP.timeLimit(Duration.ofSeconds(-1)),
            () -> SWEEP.tolerance(Double.NaN),
            () -> SWEEP.tolerance(-1),
            () -> SWEEP.threads(0),
            () -> SWEEP.threads(Integer.MAX_VALUE),
            () -> SWEEP.shard(0, 0),
            () -> SWEEP.shard(-1, 2),
            () -> search.timeLimit(Duration.ofSeconds(-1)),
            () -> search.threads(0),
            () -> search.starts(0),
            () -> search.rounds(-1),
            () -> search.from(Schedules.of(1)))) {
      assertThrows(IllegalArgumentException.class, call);
    }
  }
}
