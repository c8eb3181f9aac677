package org.silverpep.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScheduleCommandTest {
  @TempDir Path folder;

  private Run onFile(String content, String... flags) throws IOException {
    Path file = Files.writeString(folder.resolve("my steps"), content);
    String[] args = new String[flags.length + 2];
    args[0] = "schedule";
    args[1] = file.toString();
    System.arraycopy(flags, 0, args, 2, flags.length);
    return Run.of(false, () -> false, args);
  }

  @Test
  void tableAndCsvNumberTheStepsFromZero() {
    assertEquals("t  step\n0  1.5\n1  4.9\n", Run.pep("schedule 3/2,4.9").out());
    assertEquals("t,step\n0,1.5\n1,4.9\n", Run.pep("schedule 3/2,4.9 --format CSV").out());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "schedule silver -n 5",
        "schedule silver -n 5 --format csv",
        "schedule silver -n 5 --format json",
        "rate silver -n 5 --format csv",
        "rate silver -n 5 --format json"
      })
  void outputReadsBackExactly(String line) throws IOException {
    Run again = onFile(Run.pep(line).out(), "--format", "csv");
    assertEquals(0, again.status(), again.err());
    assertEquals(Run.pep("schedule silver -n 5 --format csv").out(), again.out());
  }

  @Test
  void columnChoosesAmongSeveral() throws IOException {
    Run run = onFile("p,q\n1.5,2.5\n4.9,3.5\n", "--column", "q", "--format", "csv");
    assertEquals("t,step\n0,2.5\n1,3.5\n", run.out());
  }

  @Test
  void kappaIsLOverMu() {
    Run run = Run.pep("schedule chebyshev -n 1 --kappa 4");
    assertEquals(run, Run.pep("schedule chebyshev -n 1 -L 2 --mu 1/2"));
    assertEquals(1.6, Double.parseDouble(run.out().substring(run.out().lastIndexOf(' '))), 1e-12);
  }
}
