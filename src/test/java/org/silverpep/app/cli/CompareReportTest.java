package org.silverpep.app.cli;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareReportTest {
  @TempDir Path directory;

  private static void assertSays(String text, String... parts) {
    for (String part : parts) {
      assertTrue(text.contains(part), part + " is not in\n" + text);
    }
  }

  @Test
  void namesTheWinnerAndTheScheduleThatDoesHarm() {
    assertSays(
        Run.pep("compare -n 3,7").out(),
        "silver wins at n = 3, 7. At n = 7 the rate of constant is at least 1.86 times",
        "chebyshev is worse than not moving at all (by the yardstick below) at n = 3, 7",
        "constant: p = 1.000 from n = 3 to 7");
  }

  @Test
  void setsMomentumAgainstTheBestSchedule() {
    assertSays(
        Run.pep("compare silver constant fista -n 3,15").out(),
        "silver wins at n = 3, 15",
        "fista beats every schedule here at n = 15",
        "The best schedule beats fista at n = 3");
  }

  @Test
  void overlappingBracketsHaveNoWinner() {
    String out = Run.pep("compare constant cycle:1 -n 1..3").out();
    assertSays(out, "No winner at n = 1..3");
    assertFalse(out.contains("wins") || out.contains("not moving"), out);
  }

  @Test
  void aStepOfTwoIsNoWorseThanNotMoving() {
    String out = Run.pep("compare constant:2 constant:2.1 -n 2 --method gd").out();
    assertSays(out, "constant:2.1 is worse than not moving at all at n = 2");
    assertFalse(out.contains("constant:2 is worse"), out);
  }

  @Test
  void parallelSolvesGiveTheSameRowsInTheSameOrder() throws IOException {
    String line = "compare silver constant -n 1,3,7,15 --backend openblas --format json --threads ";
    var alone = Run.pep(line + 1).json();
    var shared = Run.pep(line + 2).json();
    assertEquals(8, shared.size());
    for (int i = 0; i < 8; i++) {
      assertEquals(alone.get(i).get("steps"), shared.get(i).get("steps"));
      assertEquals(
          1, shared.get(i).get("rate").asDouble() / alone.get(i).get("rate").asDouble(), 1e-7);
    }
  }

  @Test
  void countsFinishedCasesOnATerminal() {
    assertSays(Run.of(true, () -> false, "compare", "-n", "1,2").err(), "6/6 done");
  }

  @Test
  void thePageIsSelfContainedAndKeepsNamesAsText() throws IOException {
    Path steps = Files.writeString(directory.resolve("<i>'s.txt"), "1.5\n4.9\n1.5\n");
    Path page = directory.resolve("page.html");
    Run run = Run.pep("compare silver " + steps + " -n 1,3 --html " + page);
    assertEquals(0, run.status(), run.err());
    String html = Files.readString(page);
    assertSays(
        html,
        "1.2716",
        "lasso",
        "beats fista",
        "<pre>pep compare silver '",
        "&lt;i&gt;'\\''s.txt'");
    assertEquals(4, Pattern.compile("<svg").matcher(html).results().count());
    assertFalse(Pattern.compile("<i>|<script|href|src=|url\\(|<!DOCTYPE svg").matcher(html).find());
  }

  @Test
  void thePageRunsAProblemOfTheSetting() throws IOException {
    Path page = directory.resolve("page.html");
    Map.of(
            "--method gd", "class: least squares,",
            "--method projected --kappa 10",
                "class: box-constrained least squares with a ridge term",
            "--initial gap --metric distance", "no finite rate exists",
            "--mu 1", "Simulated runs")
        .forEach(
            (flags, words) -> {
              Run run = Run.pep("compare silver constant -n 3 " + flags + " --html " + page);
              assertEquals(0, run.status(), run.err());
              assertSays(assertDoesNotThrow(() -> Files.readString(page)), words);
            });
  }

  @Test
  void plotsInEachFormat() throws IOException {
    for (var kind : Map.of("svg", "<svg", "PNG", "\u0089PNG", "pdf", "%PDF").entrySet()) {
      for (String command : List.of("compare -n 1,3", "schedule silver -n 7")) {
        Path file = directory.resolve(command.charAt(0) + "." + kind.getKey());
        assertEquals(0, Run.pep(command + " --plot " + file).status());
        assertTrue(Files.readString(file, StandardCharsets.ISO_8859_1).startsWith(kind.getValue()));
      }
    }
  }

  @Test
  void refusesABadFileBeforeSolving() {
    Path missing = directory.resolve("missing/a.svg");
    for (String flag : List.of("--plot a.gif", "--plot " + missing, "--html " + missing)) {
      Run run = Run.pep("compare -n 1 " + flag);
      assertEquals(2, run.status());
      assertEquals("", run.out());
    }
  }

  @Test
  void everyReportHasATableForDocuments() {
    for (String command :
        List.of("compare -n 1", "rate silver -n 1", "schedule silver -n 3", "verify-silver -k 1")) {
      assertSays(Run.pep(command + " --format latex").out(), "\\end{tabular}");
      assertSays(Run.pep(command + " --format markdown").out(), "|---|---|");
    }
  }
}
