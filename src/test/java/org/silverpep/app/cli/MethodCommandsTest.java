package org.silverpep.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.silverpep.app.cli.Run.pep;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Methods with memory, weakly convex f, a misjudged L and series, through the commands. */
class MethodCommandsTest {
  private static final String SAMPLES = "src/test/resources/methods/";
  private static final String WEAK =
      "1,1.2 --method gd --mu -1 --metric gradient --initial gap --iterate best --with-start";

  @TempDir Path folder;

  private static JsonNode json(String line) throws IOException {
    Run run = pep(line + " --format json");
    assertEquals(0, run.status(), run.toString());
    return run.json();
  }

  private static double rate(String arguments) throws IOException {
    return json("rate " + arguments).get("rate").asDouble();
  }

  private Path saved(String name, String line) throws IOException {
    return Files.writeString(folder.resolve(name), pep(line).out());
  }

  @Test
  void aPrintedMethodReadsBack() throws IOException {
    Path optista = saved("optista.json", "schedule optista -n 3");
    assertEquals(0.0407654957, rate(optista.toString()), 1e-8);
    Path ogm = saved("ogm.csv", "schedule ogm -n 3 --format csv");
    assertEquals(0.0376923972, rate("matrix:" + ogm), 1e-8);
    assertEquals(2, pep("rate matrix:" + ogm + " --witness " + ogm).status());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "triple-momentum -n 3 --kappa 10",
        "matrix:" + SAMPLES + "matrix.npy --iterate average",
        SAMPLES + "v1-fista.json --metric gradient --iterate best --with-start",
        WEAK
      })
  void aProofAndAWitnessComeBackFromTheirFiles(String question) throws IOException {
    Path proof = folder.resolve("proof.json");
    Path witness = folder.resolve("witness.json");
    double rate = rate(question + " --certificate " + proof + " --witness " + witness);
    assertEquals(0, pep("verify " + proof).status());
    assertEquals(
        1, json("simulate --witness " + witness).get(0).get("ratio").asDouble() / rate, 1e-5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"matrix", "momentum", "weakly-convex"})
  void storedProofsAndWitnessesOpen(String kind) throws IOException {
    double upper = json("verify " + SAMPLES + kind + "-proof.json").get("upper").asDouble();
    JsonNode run = json("simulate --witness " + SAMPLES + kind + "-witness.json").get(0);
    assertEquals(1, run.get("ratio").asDouble() / upper, 1e-5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          momentum      | "b": ?0.5             | "b":0.4
          matrix        | \\[0.2, ?1.8\\]       | [0.25,1.8]
          weakly-convex | "with_start": ?true   | "with_start":false
          weakly-convex | "initial": ?"gap"     | "initial":"distance"
          """)
  void aProofOfAnotherQuestionFails(String kind, String from, String to) throws IOException {
    String text = Files.readString(Path.of(SAMPLES, kind + "-proof.json"));
    Path changed = Files.writeString(folder.resolve("proof.json"), text.replaceFirst(from, to));
    assertEquals(1, pep("verify " + changed).status());
  }

  @Test
  void aSweepVariesTheMomentum() throws IOException {
    JsonNode rows = json("sweep momentum:1,b,0 -n 3 --param b=0,0.3 --mu 0.1");
    assertEquals(rate("constant -n 3 --mu 0.1"), rows.get(0).get("rate").asDouble(), 1e-7);
    assertEquals(rate("momentum:1,0.3,0 -n 3 --mu 0.1"), rows.get(1).get("rate").asDouble(), 1e-7);
  }

  @ParameterizedTest
  @CsvSource({"0.5:1.1, 0.5", "0.9:1.5, 1.5", "1.1:1.1, 1.1"})
  void aMisjudgedRateIsThatOfItsWorstFactor(String range, double factor) throws IOException {
    JsonNode worst = json("rate 1.5,1.5 --misjudged " + range);
    assertEquals(factor, worst.get("worst_factor").asDouble());
    assertEquals(rate(factor + "*[1.5,1.5]"), worst.get("rate").asDouble(), 1e-7);
    assertEquals(1.5, worst.get("steps").get(0).asDouble());
    assertTrue(worst.get("notes").toString().contains("numerical scan"));
  }

  @Test
  void aScanFindsAPeakInsideItsRange() throws IOException {
    // With mu = L the rate is ((1 - c)(1 - 2c))^2, which peaks at c = 3/4.
    JsonNode worst = json("rate 1,2 --mu 1 --method gd --metric distance --misjudged 0.52:0.9");
    assertEquals(1 / 64.0, worst.get("rate").asDouble(), 1e-8);
    assertEquals(0.75, worst.get("worst_factor").asDouble(), 1e-3);
  }

  @Test
  void upperBoundsDecideNoWinner() {
    Run run = pep("compare -n 1,3 --mu -0.5 --metric gradient --initial gap");
    assertTrue(run.out().contains("upper bounds only") && !run.out().contains(" wins"), run.out());
  }

  @Test
  void aSeriesIsOneCurve() throws IOException {
    JsonNode rows =
        json("compare silver --series mine " + SAMPLES + "v1-fista.json 1.5 --series other 1,1");
    assertEquals(
        "[silver, silver, silver, mine, mine, other]",
        rows.findValuesAsText("schedule").toString());
    assertEquals(3, rows.get(4).get("n").asInt());
    assertEquals(rate("fista -n 3"), rows.get(4).get("rate").asDouble(), 1e-7);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          compare --series mine                      | a label and then its files
          compare --series mine 1,1 2,2              | one for each n
          compare --series mine 1 silver             | put it before --series
          rate 1,1 --misjudged 1.2:0.8               | LO <= HI
          rate 1,1 --misjudged 0.8                   | LO:HI
          rate 1,1 --misjudged 0.8:1 --tight         | numerical scan
          rate 1,1 --with-start                      | --iterate best
          rate 1,1 --mu -1 --class quadratic         | no minimum
          rate momentum:1,2 -n 3                     | three numbers
          rate matrix:missing.csv                    | no file missing.csv
          """)
  void namesTheCause(String line, String cause) {
    Run run = pep(line);
    assertEquals(2, run.status());
    assertTrue(run.err().contains(cause), run.err());
  }
}
