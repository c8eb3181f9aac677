package org.silverpep.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TightOptionTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "constant -n 5 --method gd; 1/22",
        "1.5,1.5; 1/12",
        "1.5,1.5 --method projected -L 3 -R 2; 1/12",
        "1.5 --method gd; 1/8",
        "3/2; 1/6",
        "8/5,2/5; 1/8",
        "5/3,1/3,1/2; 1/10",
        "1,1,2 --method gd; 1/18",
        "constant:1.5 -n 8 --method gd; 1/50",
        "4/3,4/3; 3/32",
        "0.1,0.2,0.3; 5/12",
        "1.3333333333333333; 2500000000000000/13333333333333333",
        "cycle:4/3,2 -n 3 --method gd; 3/62",
        "formula:1/(t+1) -n 3; 3/22",
        "0.1*constant -n 4; 5/8",
        "constant -n 9 --stop-after 2; 1/8",
        "constant:0.3 -n 40 --method gd; 1/50",
        "constant -n 30; 1/120",
        "silver -n 3; (-1 + sqrt(2))/8",
        "silver -n 1 --method gd; (-1 + 2*sqrt(2))/14"
      })
  void theRateIsProvedSavedAndVerified(String question, String exact) throws IOException {
    Path file = folder.resolve("proof.json");
    Run run = Run.pep("rate " + question + " --tight --format json --certificate " + file);
    assertEquals(0, run.status(), run.err());
    assertEquals(exact, run.json().get("rate_exact").asText());
    JsonNode checked = Run.pep("verify --format json " + file).json();
    assertTrue(checked.get("verified").asBoolean());
    assertEquals(exact, checked.get("rate_exact").asText());
    assertEquals(1, checked.get("upper").asDouble() / run.json().get("rate").asDouble(), 1e-6);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "1.9,1.9; above a line's",
        "1.50000000000000000001; found no proof",
        "1.50000000000000000001 --method gd; found no proof",
        "pi/3; could not be read",
        "1,0,1 --any-sign; not positive",
        "1,1 --mu 0.1; mu = 0",
        "1,1 --metric gradient; only the gap",
        "1,1 --class quadratic --method gd; smooth class",
        "1,1 --iterate average; last iterate",
        "fista -n 2; momentum"
      })
  void withoutAProofItSaysWhyAndGivesTheUsualResult(String question, String reason)
      throws IOException {
    Path file = folder.resolve("proof.json");
    Run run = Run.pep("rate " + question + " --tight --format json --certificate " + file);
    assertEquals(0, run.status(), run.err());
    assertTrue(run.json().get("rate_exact").isNull());
    assertTrue(run.json().get("notes").toString().contains(reason), run.out());
    assertTrue(run.err().contains(reason), run.err());
    assertTrue(run.json().has("proved_upper"));
    assertEquals(0, Run.pep("verify " + file).status());
  }

  @Test
  void aFileOfManyLongNumbersIsRefusedBeforeItIsChecked() throws IOException {
    String step = "\"" + "7".repeat(300) + "/" + "9".repeat(299) + "7\", ";
    String text = Files.readString(Path.of("src/test/resources/certificates/v3-tight.json"));
    Path file = folder.resolve("long.json");
    Files.writeString(file, text.replace("\"steps\": [", "\"steps\": [" + step.repeat(240)));
    Run run = Run.pep("verify " + file);
    assertEquals(2, run.status());
    assertTrue(run.err().contains("too many long numbers"), run.err());
  }

  @Test
  void everyFormatGivesTheRateAndOnRequestTheWeights() throws IOException {
    for (String format : List.of("table", "csv", "markdown", "latex")) {
      assertTrue(Run.pep("rate 1.5,1.5 --tight --format " + format).out().contains("1/12"), format);
    }
    JsonNode listed = Run.pep("rate 1 --tight --show-proof --format json").json();
    assertEquals("2", listed.get("multipliers_exact").get("h(*,1)").asText());
    assertEquals(2, Run.pep("rate 1,1 --tight --prefixes").status());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "\"rate\": \"1/20\"; \"rate\": \"1/21\"; 1; do not cancel",
        "\"rate\": \"1/20\"; \"rate\": \"1/19\"; 1; does not reach",
        "\"rate\": \"1/20\"; \"rate\": \"0\"; 1; not positive",
        "\"1/10\"; \"1/11\"; 1; does not reach",
        "\"2\", \"3/2\"]; \"7/4\", \"7/4\"]; 1; not proved",
        "[2, 3, true]; [0, 3, true]; 1; no step leads",
        "[2, 3, true]; [2, 4, true]; 2; passes the last step",
        "\"2\", \"3/2\"]; \"-2\", \"3/2\"]; 2; positive steps",
        "\"2\", \"3/2\"]; \"2/0\", \"3/2\"]; 2; no number like",
        "\"2\", \"3/2\"]; \"1e999999999\", \"3/2\"]; 2; no number like",
        "\"proximal\"; \"gd\"; 2; huber",
        "\"method\"; \"mu\"; 2; mu",
        "\"tight\"; \"Tight\"; 2; kind is not tight",
        "\"format_version\": 3; \"format_version\": 4; 2; version 3"
      })
  void damageToTheStoredSampleIsNamed(String old, String damaged, int status, String reason)
      throws IOException {
    String text = Files.readString(Path.of("src/test/resources/certificates/v3-tight.json"));
    Path file = Files.writeString(folder.resolve("proof.json"), text);
    assertEquals(0, Run.pep("verify " + file).status());
    assertTrue(text.contains(old));
    Run run = Run.pep("verify " + Files.writeString(file, text.replace(old, damaged)));
    assertEquals(status, run.status(), run.err());
    assertTrue(run.err().contains(reason), run.err());
  }
}
