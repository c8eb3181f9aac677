package org.silverpep.internal.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SolveContextTest {
  private final AtomicLong millis = new AtomicLong();
  private final SolveOptions options =
      SolveOptions.defaults()
          .withClock(() -> millis.get() * 1_000_000)
          .withTimeLimit(Duration.ofSeconds(10));

  @Test
  void aPartEndsWithTheWhole() {
    SolveContext whole = new SolveContext(options);
    millis.set(9_000);
    SolveContext part = new SolveContext(whole.part(1));
    assertFalse(part.stop());
    millis.set(10_000);
    assertThrows(Deadline.Passed.class, part.deadline()::check);
    assertTrue(whole.wasStopped());
  }

  @Test
  void theWorkAfterASolveHasWhatIsLeftAndAMomentMore() {
    SolveContext after = SolveContext.after(options, 8);
    millis.set(2_600);
    assertFalse(after.stop());
    millis.set(2_800);
    assertTrue(after.stop());
  }

  @Test
  void tasksKeepTheirOrderAndTheirOwnFailures() {
    SolveContext context = new SolveContext(options);
    List<Integer> items = IntStream.range(0, 100).boxed().toList();
    assertEquals(items, context.map(items, 3, k -> k));
    assertThrows(ArithmeticException.class, () -> context.map(items, 3, k -> 1 / (k - 57)));
  }

  @Test
  void anInterruptOfAWaitingCallerStopsItsWorkers() {
    SolveContext context = new SolveContext(options);
    Thread caller = Thread.currentThread();
    try (WorkerPool pool = context.workers(1)) {
      boolean stopped =
          pool.join(
              pool.submit(
                  () -> {
                    caller.interrupt();
                    while (!context.wasStopped()) {
                      Thread.onSpinWait();
                    }
                    return context.stop();
                  }));
      assertTrue(Thread.interrupted() && stopped);
    }
  }
}
