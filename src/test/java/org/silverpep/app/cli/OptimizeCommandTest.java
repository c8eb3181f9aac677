package org.silverpep.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OptimizeCommandTest {
  @Test
  void findsTheBestMemberOfAFamily() throws IOException {
    String line = "optimize constant:rate -n 1 --method gd --param rate=1:";
    assertEquals(
        1.5,
        Run.pep(line + "2 --format json").json().get("parameters").get("rate").asDouble(),
        1e-6);
    assertEquals(
        0.125, Double.parseDouble(Run.pep(line + "2 --format csv").csv().get(0).get("rate")), 1e-6);
    assertTrue(Run.pep(line + "1.25").out().contains("at an end of its range"));
  }

  @Test
  void aSeriesWritesAFileForEachLength(@TempDir Path folder) throws IOException {
    String line =
        "optimize -n 1..2 --method gd --starts 1 --rounds 0 -o " + folder.resolve("best.json");
    for (String memory : List.of("none", "1", "full")) {
      JsonNode found = Run.pep(line + " --memory " + memory + " --format json").json();
      for (int n = 1; n <= 2; n++) {
        JsonNode again =
            Run.pep("rate " + folder.resolve("best-" + n + ".json") + " --method gd --format json")
                .json();
        assertEquals(found.get(n - 1).get("rate"), again.get("rate"));
      }
    }
    assertTrue(
        Run.pep(line + " --from " + folder.resolve("best-1.json"))
            .err()
            .contains("would replace the input"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cycle:a,b --from a=1.4,b=2",
        "cycle:a,b --from 1.4,2",
        "--from cycle:a,b --rounds 0"
      })
  void aFamilyHasAStartOrIsOne(String words) throws IOException {
    Run run =
        Run.pep(
            "optimize " + words + " -n 2 --param a=1:2 --param b=1:3 --method gd --format json");
    assertEquals(0.065945976, run.json().get("rate").asDouble(), 1e-7);
  }

  /** No constant step contracts faster than 2 / (1 + mu). */
  @ParameterizedTest
  @ValueSource(strings = {"-n 1", "constant:a --param a=0.5:3"})
  void findsTheBestStepToRepeat(String words) throws IOException {
    JsonNode found = Run.pep("optimize " + words + " --kappa 4 --repeat --format json").json();
    assertEquals(1.6, found.get("steps").get(0).asDouble(), 1e-6);
    assertEquals(0.36, found.get("per_step").asDouble(), 1e-6);
  }

  @Test
  void namesWhatAFamilyLacks() {
    Map.of(
            "constant:a -n 2",
            "--param a=LO:HI",
            "-n 2 --param a=1:2",
            "needs a family",
            "silver -n 3",
            "no parameter",
            "constant:a --param a=1:2",
            "give -n",
            "constant:a -n 2 --param a=1:2:0.1",
            "NAME=LO:HI",
            "constant:a -n 2 --param a=1:2 --param mu=0:1",
            "'mu'",
            "constant:a -n 2 --param a=1:2 --rounds 1",
            "free steps")
        .forEach(
            (line, message) -> {
              Run run = Run.pep("optimize " + line);
              assertEquals(2, run.status(), line);
              assertTrue(run.err().contains(message), run.err());
            });
  }

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"best.txt", "best.csv", "best.json"})
  void theFileHasTheRateThatWasPrinted(String name) throws IOException {
    Run run =
        Run.pep("optimize -n 2 --starts 2 --rounds 0 --format json -o " + folder.resolve(name));
    assertEquals("local_optimum", run.json().get("search").asText(), run::toString);
    JsonNode again = Run.pep("rate --format json " + folder.resolve(name)).json();
    assertEquals(run.json().get("steps"), again.get("steps"));
    assertEquals(run.json().get("rate"), again.get("rate"));
  }

  @Test
  void anInterruptedSearchStillWritesASchedule() throws IOException {
    Path file = folder.resolve("best.txt");
    Run run = Run.of(false, () -> true, "optimize", "-n", "4", "-o", file.toString());
    assertEquals(3, run.status(), run::toString);
    assertTrue(run.out().contains("may not be a local optimum"));
    assertEquals(4, Run.pep("rate --format json " + file).json().get("n").asInt());
  }

  @Test
  void rateShowsTheSensitivity() throws IOException {
    assertEquals(
        -0.25,
        Run.pep("rate 1 --tol 1e-10 --sensitivity --format json")
            .json()
            .at("/sensitivity/0")
            .asDouble(),
        1e-5);
  }
}
