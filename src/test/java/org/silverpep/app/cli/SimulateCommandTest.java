package org.silverpep.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.silverpep.simulation.WitnessFile;

class SimulateCommandTest {
  private static final Path SAMPLE = Path.of("src/test/resources/witness/version-1.json");

  @TempDir Path directory;

  private static void assertRefused(Run run, String cause) {
    assertEquals(2, run.status(), run.err());
    assertEquals("", run.out());
    assertEquals(1, run.err().lines().count(), run.err());
    assertTrue(run.err().contains(cause), run.err());
  }

  private Run simulateOn(String text) throws IOException {
    Path file = Files.writeString(directory.resolve("w.json"), text);
    return Run.of(false, () -> false, "simulate", "constant", "--witness", file.toString());
  }

  @Test
  void versionOneRunsAndIsWrittenBackUnchanged() throws IOException {
    JsonNode run = Run.pep("simulate constant --format json --witness " + SAMPLE).json().get(0);
    assertEquals("[0.25,0.1875,0.125]", run.get("history").toString());
    assertEquals(0.125, run.get("ratio").asDouble());
    assertEquals("projected", run.get("method").asText());
    Path copy = directory.resolve("copy.json");
    WitnessFile.read(SAMPLE).write(copy);
    assertEquals(Files.readAllLines(SAMPLE), Files.readAllLines(copy));
    assertEquals(0, simulateOn(Files.readString(SAMPLE).replace(" : 1,", " : 1.0,")).status());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--method proximal",
        "--method gd --metric gradient --initial gap",
        "--kappa 10 -L 250 --metric distance"
      })
  void aWitnessReachesItsRateAndNoScheduleBeatsItsOwn(String flags) throws IOException {
    String file = " --format json --witness " + directory.resolve("w.json");
    JsonNode rate = Run.pep("rate 1.5,4.9,1.5 " + flags + file).json();
    JsonNode runs = Run.pep("simulate 1.5,4.9,1.5 silver constant" + file).json();
    assertEquals(1, runs.get(0).get("ratio").asDouble() / rate.get("rate").asDouble(), 1e-5);
    assertEquals(rate.get("witness_ratio"), runs.get(0).get("ratio"));
    assertEquals(runs, Run.pep("simulate 1.5,4.9,1.5 silver constant " + flags + file).json());
    JsonNode rates = Run.pep("compare silver constant -n 3 --format json " + flags).json();
    for (int i = 0; i < 2; i++) {
      double upper = rates.get(i).get("upper").asDouble();
      assertTrue(runs.get(i + 1).get("ratio").asDouble() <= upper * (1 + 1e-9));
    }
  }

  @Test
  void tightInstancesInEachFormat() throws IOException {
    assertTrue(Run.pep("simulate constant -n 5 --problem half-line").out().contains(" 0.05 "));
    Run huber = Run.pep("simulate constant -n 2 --problem huber --format csv");
    assertEquals(0.1, Double.parseDouble(huber.csv().get(0).get("ratio")), 1e-15);
  }

  @ParameterizedTest
  @CsvSource({
    "--metric distance, made for gap",
    "--initial gap, made for distance",
    "--method proximal, made for projected",
    "--kappa 10, made for 0.0",
    "--problem huber, exactly one"
  })
  void flagsThatContradictTheWitnessAreRefused(String flags, String cause) {
    assertRefused(Run.pep("simulate constant --witness " + SAMPLE + " " + flags), cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "silverpep-witness | other | not a witness",
        "version\" : 1 | version\" : 9 | version 1",
        "minimiser\" : [ 0.0 | minimiser\" : [ 0.5 | does not minimise",
        "minimiser\" : [ 0.0 | minimiser\" : [ 0.0, 0.0 | coordinates",
        "start\" : [ 1.0 | start\" : [ 0.0 | no ratio",
        "0.25 | 1e200 | past the limit",
        "0.25 | 0.25, 1 | as long as start",
        "0.25 | null | expected a number",
        "\"mu\" : 0.0 | \"mu\" : 0.5 | f_mu",
        "\"ratio\" | \"mu\" | a field is repeated",
        "\"ratio\" | \"rate\" | no field",
        "projected | gd | h must be zero",
        "polyhedron | maximum | indicator"
      })
  void aDamagedWitnessIsRefused(String from, String to, String cause) throws IOException {
    assertRefused(simulateOn(Files.readString(SAMPLE).replace(from, to)), cause);
  }

  @Test
  void truncatedAndOversizedWitnessesAreRefused() throws IOException {
    String text = Files.readString(SAMPLE).strip();
    for (int length = 0; length < text.length(); length += 7) {
      assertRefused(simulateOn(text.substring(0, length)), "not a witness");
    }
    assertRefused(simulateOn(text + text), "something follows");
    assertRefused(simulateOn(text.replace("0.25", "0,".repeat(2048) + "0")), "at most 2048");
    assertRefused(simulateOn(text.replace("0.25", "[".repeat(9999))), "expected a number");
  }

  @ParameterizedTest
  @ValueSource(strings = {"lasso", "nnls", "box", "logistic", "lasso --lambda 0 --method gd"})
  void runsOnDataStayBelowTheirGuarantees(String problem) throws IOException {
    JsonNode runs =
        Run.pep("simulate silver fista -n 7 --seed 3 --format json --problem " + problem).json();
    assertEquals("sdp", runs.get(0).get("guarantee_source").asText());
    assertEquals(2.0 / 64, runs.get(1).get("guarantee").asDouble());
    for (JsonNode run : runs) {
      double ratio = run.get("ratio").asDouble();
      assertTrue(ratio > 0 && ratio < run.get("guarantee").asDouble());
      assertEquals(ratio, run.get("history").get(7).asDouble());
      assertTrue(run.get("optimum_accuracy").asDouble() < 1e-10);
      assertEquals("false", run.get("below_accuracy").toString());
    }
  }

  @Test
  void longRunsConvergeOrDivergeAndSayWhich() throws IOException {
    Path data = Files.writeString(directory.resolve("d.csv"), "a,b,y\n2,1,3\n1,-4,2\n5,2,1\n");
    String line = "simulate silver constant:3 constant -n 65535 --problem lasso --data " + data;
    JsonNode runs = Run.pep(line + " --format json").json();
    assertEquals("closed_form", runs.get(0).get("guarantee_source").asText());
    assertTrue(runs.get(0).get("ratio").asDouble() < runs.get(0).get("guarantee").asDouble());
    assertTrue(runs.get(2).get("below_accuracy").asBoolean());
    assertEquals("diverged", runs.get(1).get("status").asText());
    assertTrue(runs.get(1).get("ratio").isNull() && runs.get(1).get("guarantee").isNull());
    assertTrue(Run.pep(line).out().contains("below the accuracy of F*"));
  }

  @ParameterizedTest
  @CsvSource({
    "logistic --lambda 0, no minimiser",
    "lasso --lambda 1000, smaller --lambda",
    "lasso --lambda -1, not negative",
    "lasso --method gd, needs h = 0",
    "lasso --kappa 10, leave out --kappa",
    "lasso -L 2, leave out -L",
    "lasso --target y, give --data",
    "nnls --lambda 1, no penalty",
    "box --lower 2, lower bound",
    "logistic --class quadratic, not quadratic",
    "huber --data x.csv, takes no data"
  })
  void flagsThatDoNotFitTheProblemAreRefused(String flags, String cause) {
    assertRefused(Run.pep("simulate silver -n 3 --problem " + flags), cause);
  }
}
