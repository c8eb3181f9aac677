package org.silverpep.app.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.silverpep.schedule.Schedules;

/** A schedule times an expression, the schedule tv, and steps of any sign. */
class ScaledAndSignedTest {
  @TempDir Path directory;

  private static JsonNode json(String command) throws IOException {
    Run run = Run.pep(command + " --format json");
    assertEquals(0, run.status(), run.err());
    return run.json();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2*constant:1.5 -n 2          | 3 3
          (1+n)/2*cycle:1,2 -n 3       | 2 4 2
          constant/4*3 -n 1            | 0.75
          1e-1*[10,20]                 | 1 2
          2*3,4                        | 6 4
          2**3                         | 8
          2*FILE                       | 3 4
          2*FILE/4                     | 0.75 1
          0,1 --any-sign               | 0 1
          -1,2 --any-sign              | -1 2
          -1 --any-sign                | -1
          -2*FILE --any-sign           | -3 -4
          formula:t-1 -n 3 --any-sign  | -1 0 1
          cycle:0,-1 -n 3 --any-sign   | 0 -1 0
          """)
  void steps(String arguments, String expected) throws IOException {
    Path file = Files.writeString(directory.resolve("mine.csv"), "1.5\n2\n");
    assertArrayEquals(
        Arrays.stream(expected.split(" ", -1)).mapToDouble(Double::parseDouble).toArray(),
        json("schedule " + arguments.replace("FILE", file.toString()))
            .get("steps")
            .valueStream()
            .mapToDouble(JsonNode::asDouble)
            .toArray());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          schedule 1+0.1*silver -n 3                   | brackets
          schedule 1.1*silvr -n 3                      | did you mean 'silver'
          schedule 2*absent.csv                        | no file absent.csv
          schedule c*silver -n 3                       | 'c' has no value
          schedule 0*silver -n 3                       | --any-sign
          rate 1,0                                     | --any-sign
          rate -1,2                                    | --any-sign
          rate 1,1/0 --any-sign                        | finite
          rate 1,-0.5 --any-sign                       | not defined for a negative
          export 1,-0.5 --any-sign -o target/no.dat-s  | not defined for a negative
          simulate 1,-0.5 --any-sign --problem lasso   | not defined for a negative
          optimize --from 0,1 --any-sign               | positive steps
          compare silver --param c=1,2                 | no schedule has a parameter 'c'
          """)
  void refusals(String command, String cause) {
    Run run = Run.pep(command);
    assertEquals(2, run.status(), run.out());
    assertTrue(run.err().contains(cause), run.err());
  }

  @Test
  void aFactorIsAParameterOfCompareAndSweep() throws IOException {
    JsonNode compared = json("compare c*constant -n 2 --param c=0.5,1");
    JsonNode swept = json("sweep c*constant -n 2 --param c=0.5,1");
    assertEquals("c*constant c=0.5", compared.findValue("schedule").asText());
    for (JsonNode result : new JsonNode[] {compared, swept}) {
      assertEquals(1 / 4.0, result.findValues("rate").get(0).asDouble(), 1e-6);
      assertEquals(1 / 8.0, result.findValues("rate").get(1).asDouble(), 1e-6);
    }
  }

  @Test
  void tvFollowsItsRecursionAndHasItsPublishedRate() throws IOException {
    double sum = 0;
    for (double step : Schedules.tv(50).steps()) {
      assertEquals((Math.sqrt(sum * sum + 8 * sum + 8) - sum) / 2, step, 1e-13);
      sum += step;
    }
    double rate = json("rate tv -n 5 --method gd").get("rate").asDouble();
    assertEquals(1 / (4 * Schedules.tv(5).sum() + 2), rate, 1e-7);
  }

  @Test
  void aStepOfZeroChangesNothing() throws IOException {
    for (String command :
        new String[] {"rate %s --method gd", "simulate %s --problem lasso --metric gradient"}) {
      String field = command.startsWith("rate") ? "rate" : "ratio";
      double plain = json(command.replace("%s", "1.5,1")).findValue(field).asDouble();
      double padded =
          json(command.replace("%s", "0,1.5,0,1") + " --any-sign").findValue(field).asDouble();
      assertEquals(plain, padded, 1e-6 * plain, command);
    }
  }

  @Test
  void aNegativeStepHasACertificateAndAWitness() throws IOException {
    Path proof = directory.resolve("proof.json");
    Path witness = directory.resolve("witness.json");
    JsonNode result =
        json(
            "rate 1,-0.25,1.5 --method gd --any-sign --certificate "
                + proof
                + " --witness "
                + witness);
    double rate = result.get("rate").asDouble();
    assertTrue(rate > json("rate 1,1.5 --method gd").get("rate").asDouble());
    assertEquals(0, Run.pep("verify " + proof).status());
    JsonNode run = json("simulate 1,-0.25,1.5 --any-sign --witness " + witness);
    assertEquals(rate, run.findValue("ratio").asDouble(), 1e-5 * rate);
  }

  @Test
  void noClosedFormOfPositiveStepsIsClaimed() throws IOException {
    // Past 31 steps the guarantee is a closed form, if there is one. Here 1/(4na + 2) would be 1.
    JsonNode run =
        json("simulate constant:-1/160 -n 40 --any-sign --problem lasso --lambda 0 --method gd");
    assertEquals("none", run.findValue("guarantee_source").asText());
  }
}
