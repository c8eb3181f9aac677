package org.silverpep.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(OS.WINDOWS)
class FileGuardTest {
  private static final String STEPS = "1.5\n2\n";
  private static final List<String> SPELLINGS =
      List.of("f.svg", "./f.svg", "sub/../f.svg", "link.svg", "here/f.svg", "sub/up.svg");

  @TempDir Path folder;

  @BeforeEach
  void makeLinks() throws IOException {
    Files.createDirectory(folder.resolve("sub"));
    Files.createSymbolicLink(folder.resolve("link.svg"), Path.of("f.svg"));
    Files.createSymbolicLink(folder.resolve("here"), Path.of("."));
    Files.createSymbolicLink(folder.resolve("sub/up.svg"), Path.of("../link.svg"));
  }

  /** Runs a command that must be refused before any solve, which would ask whether to stop. */
  private void assertRefused(String line, String words) {
    Run run =
        Run.of(
            false,
            () -> {
              throw new AssertionError("a solve began: " + line);
            },
            line.replace("@", folder + "/").split(" ", -1));
    assertEquals(2, run.status(), line + run);
    assertEquals("", run.out());
    assertTrue(run.err().contains(words), line + run);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "rate @f.svg --certificate OUT",
        "rate @f.svg --witness OUT",
        "rate @f.svg --proof-latex OUT",
        "rate 1.1*@f.svg --witness OUT",
        "rate @f.svg*1.1 --witness OUT",
        "rate 2*@f.svg/3 --certificate OUT",
        "export @f.svg -o OUT",
        "schedule @f.svg --plot OUT",
        "compare silver @f.svg --html OUT",
        "compare @f.svg silver --plot OUT",
        "optimize --from @f.svg -o OUT",
        "sweep @f.svg --param mu=0,0.1 -o OUT",
        "sweep @f.svg --param mu=0,0.1 --plot OUT",
        "simulate @f.svg --problem huber --plot OUT",
        "simulate silver --witness @f.svg --plot OUT",
        "simulate silver -n 3 --problem lasso --data @f.svg --plot OUT"
      })
  void noOutputReplacesAnInput(String line) throws IOException {
    Path input = Files.writeString(folder.resolve("f.svg"), STEPS);
    Files.createLink(folder.resolve("hard.svg"), input);
    assertRefused(line.replace("OUT", "@hard.svg"), "a file of its own");
    for (String spelling : SPELLINGS) {
      assertRefused(line.replace("OUT", "@" + spelling), "a file of its own");
    }
    assertEquals(STEPS, Files.readString(input));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "rate 1.5,2 --certificate @f.svg --witness OUT",
        "rate 1.5,2 --proof-latex @f.svg --certificate OUT",
        "compare -n 1 --html @f.svg --plot OUT",
        "sweep a --param a=1,2 -o @f.svg --plot OUT"
      })
  void noOutputReplacesAnother(String line) {
    for (String spelling : SPELLINGS) {
      assertRefused(line.replace("OUT", "@" + spelling), "a file of its own");
    }
    assertFalse(Files.exists(folder.resolve("f.svg")));
  }

  @Test
  void whatCannotBeDoneIsRefusedBeforeTheSolve() throws IOException {
    Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
    Files.createSymbolicLink(folder.resolve("astray"), Path.of("nowhere/w.json"));
    for (String name : List.of("sub", "nowhere/w.json", "loop", "astray", "w".repeat(300))) {
      assertRefused("rate silver -n 7 --witness @" + name, "cannot write");
    }
    assertRefused("sweep a --param a=1,2 --dry-run -o @nowhere/f.csv", "cannot write");
    assertRefused("rate silver -n 4097 --method gd --certificate @c.json", "at most 4096 steps");
    assertRefused("rate fista -n 1000 --show-proof", "bits");
    assertRefused("rate silver -n 7 --class quadratic --witness @w.json", "quadratic");
    assertRefused(
        "rate silver -n 7 --metric distance --initial gap --witness @w.json", "unbounded");
  }

  @Test
  void inputsMayRepeatAndDevicesMayBeShared() throws IOException {
    Path input = Files.writeString(folder.resolve("f.svg"), STEPS);
    assertEquals(0, Run.pep("compare " + input + " " + input).status());
    assertEquals(0, Run.pep("rate 1.5 --witness /dev/null --certificate /dev/null").status());
  }

  @Test
  void aLinkToANewFileIsFollowed() {
    assertEquals(0, Run.pep("export 1.5 -o " + folder.resolve("link.svg")).status());
    assertTrue(
        Files.isSymbolicLink(folder.resolve("link.svg")) && Files.exists(folder.resolve("f.svg")));
  }

  @Test
  void redirectedStreamsCountAsFiles() throws Exception {
    Path file = Files.writeString(folder.resolve("f.svg"), STEPS);
    assertEquals(
        2,
        new ProcessBuilder(Run.command("rate - --witness " + file))
            .redirectInput(file.toFile())
            .start()
            .waitFor());
    assertEquals(
        2,
        new ProcessBuilder(Run.command("rate 1.5 --witness " + file))
            .redirectOutput(ProcessBuilder.Redirect.appendTo(file.toFile()))
            .start()
            .waitFor());
    assertEquals(STEPS, Files.readString(file));
  }
}
