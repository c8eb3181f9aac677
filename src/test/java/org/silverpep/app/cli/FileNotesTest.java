package org.silverpep.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every command that reads a file says what it skipped. */
class FileNotesTest {
  private static final String NOTE = "skipped line 1 as a title ('My steps')";

  @TempDir Path directory;

  private Run run(String command) throws IOException {
    Path file = Files.writeString(directory.resolve("steps.txt"), "My steps\n1.5\n");
    Run run =
        Run.pep(command.replace("FILE", file.toString()).replace("DIR", directory.toString()));
    assertEquals(0, run.status(), run.err());
    return run;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "schedule FILE",
        "rate 1.1*FILE",
        "compare FILE silver",
        "simulate FILE --problem huber",
        "sweep c*FILE --param c=1,1.1",
        "sweep c*FILE --param c=1,1.1 -o DIR/rows.csv",
        "optimize --from FILE --starts 1 --rounds 1"
      })
  void inEveryFormat(String command) throws IOException {
    assertTrue(
        run(command + " --format json").json().findValues("notes").toString().contains(NOTE));
    for (String format : new String[] {"table", "csv", "latex"}) {
      Run run = run(command + " --format " + format);
      assertTrue((run.out() + run.err()).contains(NOTE), format + ": " + run);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"export FILE -o DIR/a.dat-s", "sweep c*FILE --param c=1,2 --dry-run"})
  void withNoResult(String command) throws IOException {
    assertTrue(run(command).err().contains(NOTE));
  }
}
