package org.silverpep.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.silverpep.app.cli.Run.pep;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Prefixes, iterates, momentum and pictures, through every command that takes them. */
class QuestionCommandsTest {
  @TempDir Path folder;

  private static double rate(String arguments) throws IOException {
    Run run = pep("rate " + arguments + " --format json");
    assertEquals(0, run.status(), run.toString());
    return run.json().get("rate").asDouble();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "silver -n 9 --threads 1",
        "silver -n 9 --threads 2 --iterate best",
        "1,0,3,0,0,1.5 --any-sign --iterate average",
        "0,1,0,-0.5,0,2 --any-sign --method gd --threads 1",
        "optista -n 5 --metric gradient"
      })
  void eachPrefixIsTheRateOfStoppingThere(String question) throws IOException {
    JsonNode all = pep("rate " + question + " --prefixes --format json").json();
    assertTrue(all.size() >= 5);
    for (int t = 1; t <= all.size(); t++) {
      JsonNode prefix = all.get(t - 1);
      double alone = rate(question + " --stop-after " + t);
      assertEquals(t, prefix.get("n").asInt());
      assertEquals("optimal", prefix.get("status").asText());
      assertEquals(alone, prefix.get("rate").asDouble(), 2e-7 * alone);
    }
  }

  @Test
  void aWarmUpFromZeroHasNoRateUntilItMoves() throws IOException {
    Path plot = folder.resolve("early.svg");
    Run run = pep("rate 0,0,1,0 --any-sign --prefixes --format csv --plot " + plot);
    assertEquals(0, run.status(), run.toString());
    assertEquals(
        List.of("unbounded", "unbounded", "optimal", "optimal"),
        run.csv().stream().map(row -> row.get("status")).toList());
    assertEquals(0.25, Double.parseDouble(run.csv().get(3).get("rate")), 1e-7);
    assertTrue(Files.readString(plot).contains("stopped after t of 4 steps"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "silver -n 3 | F = f on the feasible set",
        "ogm -n 3 | x − x*",
        "chebyshev -n 5 --class quadratic --method gd | x − x*",
        "1,-0.2,3 --any-sign --class quadratic --method gd --initial gap | x − x*",
        "1.5,3,1.5 --iterate average | leading plane",
        "1.5,3,1.5 --method projected --metric gradient --initial gap | steps taken",
        "0,0 --any-sign --method gd | x − x*",
        "1 --mu 1 | x − x*"
      })
  void drawsTheWorstCase(String question, String words) throws IOException {
    Path plot = folder.resolve("worst.svg");
    Run run = pep("rate " + question + " --plot " + plot);
    assertEquals(0, run.status(), run.toString());
    String svg = Files.readString(plot);
    assertTrue(svg.contains(words) && !svg.contains("NaN"), question);
  }

  @Test
  void ogmAloneImpliesPlainGradientsAndIsRefusedBesideAProx() throws IOException {
    assertEquals("gd", pep("rate ogm -n 2 --format json").json().get("method").asText());
    assertTrue(pep("rate ogm -n 2 --method proximal").err().contains("no prox step"));
    assertTrue(pep("simulate ogm -n 2 --problem lasso").err().contains("no prox step"));
    JsonNode rows = pep("compare ogm pogm -n 2 --format json").json();
    assertEquals("unavailable", rows.get(0).get("status").asText());
    assertEquals("optimal", rows.get(1).get("status").asText());
  }

  @ParameterizedTest
  @CsvSource({"ogm,huber", "optista,half-line"})
  void anOptimalMethodMeetsItsBoundOnItsLine(String method, String problem) throws IOException {
    JsonNode run =
        pep("simulate " + method + " -n 200 --format json --problem " + problem).json().get(0);
    assertEquals(1, run.get("ratio").asDouble() / run.get("guarantee").asDouble(), 1e-9);
  }

  @Test
  void compareAndSweepAskTheSameQuestionAsRate() throws IOException {
    double rate = rate("pogm -n 4 --iterate average");
    Path page = folder.resolve("page.html");
    JsonNode compared =
        pep("compare pogm silver -n 4 --iterate average --format json --html " + page).json();
    assertEquals(rate, compared.get(0).get("rate").asDouble(), 2e-7 * rate);
    assertTrue(Files.readString(page).contains("mean(x1..xn)"));
    Path file = folder.resolve("sweep.csv");
    String sweep = "sweep pogm -n 3,4 -o " + file;
    assertEquals(0, pep(sweep + " --iterate average").status());
    assertEquals(
        rate, Double.parseDouble(Files.readAllLines(file).get(2).split(",", -1)[1]), 2e-7 * rate);
    assertEquals(0, pep(sweep + " --iterate average").status());
    assertTrue(pep(sweep).err().contains("'iterate=last'"), pep(sweep).err());
  }

  @Test
  void theBestConstantStepForTheAverageIsTheLeastOnAGrid() throws IOException {
    String question = " constant:a -n 4 --method gd --iterate average ";
    double found =
        pep("optimize" + question + "--param a=1:2.5 --format json").json().get("rate").asDouble();
    double grid =
        pep("sweep" + question + "--param a=1:2.5:0.05").csv().stream()
            .mapToDouble(row -> Double.parseDouble(row.get("rate")))
            .min()
            .orElseThrow();
    assertTrue(found <= grid * (1 + 1e-6) && found > 0.9 * grid, found + " against " + grid);
  }

  @Test
  void aWitnessOfVersionTwoRunsItsOwnMethod() throws IOException {
    String file = "src/test/resources/witness/version-2.json";
    JsonNode run = pep("simulate --format json --witness " + file).json().get(0);
    double rate = rate("optista -n 4 --stop-after 3 --iterate average");
    assertEquals(rate, run.get("ratio").asDouble(), 1e-5 * rate);
    assertTrue(pep("simulate --iterate last --witness " + file).err().contains("made for average"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "rate silver -n 3 --prefixes --sensitivity | --stop-after",
        "rate silver -n 3 --stop-after 4 | between 1 and 3",
        "rate constant -n 2000 --prefixes | at most 1023",
        "rate silver -n 3 --iterate average --metric gradient | subgradient",
        "rate fista -n 3 --sensitivity | momentum",
        "rate 0*fista -n 3 --any-sign | positive steps",
        "optimize --from fista -n 3 | momentum",
        "sweep ogm -n 1,2 --method proximal | no prox step"
      })
  void refusesWhatHasNoMeaning(String line, String reason) {
    Run run = pep(line);
    assertEquals(2, run.status(), run.toString());
    assertTrue(run.err().contains(reason), run.err());
  }
}
