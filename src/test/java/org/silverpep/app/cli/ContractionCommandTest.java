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

class ContractionCommandTest {
  private static final String MODEL = "src/test/resources/models/v2.json";

  @TempDir Path folder;

  @Test
  void theConstantAndTheAccuracyAreInTheUsersUnits() throws IOException {
    JsonNode found =
        pep("contraction constant -L 4 --mu 1 -R 3 --accuracy 1e-6 --format json").json();
    assertEquals(0.5625, found.get("factor").asDouble(), 1e-7);
    assertEquals(9, found.get("constant").asDouble(), 1e-5);
    assertEquals(25, found.get("steps_needed").asInt());
    assertEquals("x", found.at("/lyapunov/vectors/0").asText());
  }

  @Test
  void aProofHoldsForEveryK() {
    Path file = folder.resolve("c.json");
    assertEquals(
        0, pep("contraction nesterov --mu 0.25 --factor 0.5 --certificate " + file).status());
    Run verified = pep("verify --full " + file);
    assertEquals(0, verified.status());
    assertTrue(verified.out().contains("* 0.5^k * R^2, for every k >= 1"), verified.out());
  }

  @Test
  void severalPeriodsStandSideBySide() throws IOException {
    Path plot = folder.resolve("p.svg");
    JsonNode all =
        pep("contraction 1 2.5 " + MODEL + " --mu 0.1 --format json --plot " + plot).json();
    assertEquals(
        List.of("converges", "diverges", "converges"), all.findValuesAsText("convergence"));
    assertTrue(Files.size(plot) > 0);
  }

  @Test
  void aSweepOfFactorsIsNoSweepOfRates() throws IOException {
    String sweep =
        "sweep constant:a -n 1 --param a=1,1.5,2.5 --mu 0.1 --metric distance -o "
            + folder.resolve("s.csv");
    assertEquals(
        0.7225, pep(sweep + " --repeat --format json").json().at("/best/rate").asDouble(), 1e-6);
    assertTrue(Files.readString(folder.resolve("s.csv")).contains("optimal,diverges"));
    assertTrue(pep(sweep).err().contains("iterate=repeated"));
    assertEquals(
        0, pep("sweep momentum:1,b,0 --param b=0,0.1 --mu 0.25 --repeat --tol 1e-3").status());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "contraction fista -n 3 --mu 0.1 | has no period",
        "contraction silver-sc --mu 0.1 | needs the number of steps",
        "contraction silver -n 1023 | 1 to 256 steps",
        "contraction 1 --mu -0.1 | mu",
        "contraction 1 --mu 0.1 --factor 0 | positive",
        "contraction 1 --mu 0.1 --accuracy -1 | positive",
        "contraction 1 --mu 0.1 --memory 99 | between 0 and 16",
        "contraction src/test/resources/models/v1.json | has no period",
        "contraction " + MODEL + " --mu 0.5 | does not apply to a model",
        "sweep constant:a --param a=1,2 --repeat | give --mu"
      })
  void badInputIsRefused(String command, String words) {
    Run run = pep(command);
    assertEquals(2, run.status());
    assertTrue(run.err().contains(words), run.err());
  }
}
