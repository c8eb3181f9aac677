package org.silverpep.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadBackTest {
  @TempDir Path directory;

  @Test
  void theTableOfARateHoldsNoStepsAndIsNeverMisread() throws IOException {
    for (String schedule : new String[] {"1.5,4.9,1.5", "1.5", "silver -n 3", "constant -n 2"}) {
      Path file = Files.writeString(directory.resolve("saved"), Run.pep("rate " + schedule).out());
      Run again = Run.of(false, () -> false, "schedule", file.toString());
      assertEquals(2, again.status(), schedule + " was read as " + again.out());
    }
  }

  @ParameterizedTest
  @CsvSource({"schedule, table", "schedule, json", "schedule, csv", "rate, json", "rate, csv"})
  void ourOutputReadsBackAsItsSchedule(String command, String format) throws IOException {
    String output = Run.pep(command + " 1.5,4.9,1.5 --format " + format).out();
    Path file = Files.writeString(directory.resolve("saved"), output);
    Run again = Run.of(false, () -> false, "schedule", file.toString(), "--format", "json");
    assertEquals(0, again.status(), output + again.err());
    assertEquals("[1.5,4.9,1.5]", again.json().get("steps").toString());
  }
}
