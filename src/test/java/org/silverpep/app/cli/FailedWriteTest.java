package org.silverpep.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A file that could be written before the solve, and cannot after it, does not cost the rate. */
class FailedWriteTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "rate 1.5,1.5 --certificate @.json",
        "rate 1.5,1.5 --tight --certificate @.json",
        "rate 1.5,1.5 --proof-latex @.tex",
        "rate 1.5,1.5 --witness @.json",
        "rate 1.5,1.5 --plot @.svg",
        "rate 1.5,1.5 --prefixes --plot @.svg",
        "compare 1.5,1.5 --html @.html",
        "sweep a,1.5 --param a=1.5,1.6 --plot @.svg",
        "simulate 1.5,1.5 --problem half-line --plot @.svg"
      })
  void theRateIsStillPrinted(String line) throws IOException {
    Path doomed = Files.createDirectory(folder.resolve("doomed"));
    String[] args = line.replace("@", doomed.resolve("out").toString()).split(" ", -1);
    // The folder goes once the solve is under way.
    Run run = Run.of(false, () -> doomed.toFile().delete() && Files.exists(doomed), args);
    assertEquals(2, run.status(), run::toString);
    assertTrue(run.out().contains("0.083333"), run::toString);
    assertFalse(run.out().contains("doomed"), run::toString);
    assertTrue(run.err().contains("doomed"), run::toString);
  }
}
