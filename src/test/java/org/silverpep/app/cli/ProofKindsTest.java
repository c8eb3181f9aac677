package org.silverpep.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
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

/** The certificates of version 2, from the command that writes them to the one that checks them. */
class ProofKindsTest {
  private static final Path SAMPLES = Path.of("src/test/resources/certificates");

  @TempDir Path folder;

  private Run verify(String text) throws IOException {
    return pep("verify --format json " + Files.writeString(folder.resolve("changed.json"), text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "solve src/test/resources/models/v1.json",
        "solve src/test/resources/models/v1.json --show-proof --low-rank",
        "rate fista -n 5",
        "rate fista -n 4 --kappa 10 --metric distance --show-proof",
        "rate ogm -n 4 --method gd --metric gradient --initial gap",
        "rate pogm -n 3",
        "rate optista -n 3",
        "rate silver -n 3 --iterate best --metric gradient",
        "rate silver -n 3 --iterate average",
        "rate 1,0,1.5 --any-sign",
        "rate silver -n 3 --class quadratic",
        "rate 1,2 --class quadratic --metric gradient --initial gap",
        "rate fista -n 3 --class quadratic --method gd --mu 0.1",
        "rate silver -n 31 --class quadratic --method gd -L 3 -R 7",
        "rate chebyshev -n 20 --class quadratic --method gd --kappa 30 --metric distance --initial gap",
        "rate 0.5,3 --class quadratic --method gd --mu 1 --metric gradient",
        "rate constant -n 70 --kappa 1000"
      })
  void theBoundIsProvedAndNoLowerOne(String command) throws IOException {
    Path file = folder.resolve("c.json");
    Run run = pep(command + " --format json --certificate " + file);
    assertEquals(0, run.status(), run.err());
    JsonNode checked = verify(Files.readString(file)).json();
    assertTrue(checked.get("verified").asBoolean());
    double rate = run.json().get("rate").asDouble();
    assertEquals(rate, checked.get("upper").asDouble(), 1e-6 * rate);
    String lower = "\"upper\": " + rate * (1 - 1e-6);
    assertEquals(
        1, verify(Files.readString(file).replaceFirst("\"upper\": [^,]*", lower)).status());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          model      | ^                    | ` `                        | 0 | ``
          model      | "upper": [^,]*       | "upper": 0.12              | 1 | larger bound
          model      | "L": 3               | "L": 3.1                   | 1 | do not prove
          model      | "mu": 0              | "mu": -0.1                 | 1 | do not prove
          model      | "constant": -1       | "constant": -1.1           | 1 | larger bound
          model      | "f.0,1.":\\s"?       | $0-                        | 1 | is negative
          model      | "f.0,1."             | "f(0,7)"                   | 1 | no row
          model      | "f.[*],0.": [^,]*,   | ``                         | 1 | does not cancel
          model      | "equations": .       | $0"initial",               | 1 | bounds squares
          model      | "equations": .*      | "equations": [],           | 1 | do not prove
          model      | "1/3"                | "1/4"                      | 1 | not within its rounding
          model      | "null_directions": . | $0{"2": 1},                | 1 | null direction
          model      | "null_directions": . | $0{"9999": 1},             | 1 | null direction
          model      | "1/3"                | "1/0"                      | 2 | no fraction
          model      | "fractions": .       | $0"1.0": "9007199254740993/9007199254740992", | 1 | not within its rounding
          model      | "upper"              | "rate": 1, "upper"         | 2 | unknown field
          model      | "kind": "model",     | ``                         | 2 | not a certificate
          model      | "vectors": [0-9]*    | "vectors": 3000            | 2 | at most 2100
          polynomial | ^                    | ` `                        | 0 | ``
          polynomial | "mu": [^,]*          | "mu": 0.09                 | 1 | not below upper
          polynomial | "steps": .           | $0 3,                      | 1 | not below upper
          polynomial | "R": [^,]*           | "R": 2                     | 1 | bound is less
          polynomial | "gd"                 | "proximal"                 | 2 | method gd
          polynomial | "quadratic"          | "smooth"                   | 2 | not quadratic
          """)
  void theSamplesVerifyAndChangedOnesDoNot(
      String kind, String from, String to, int status, String reason) throws IOException {
    String sample = Files.readString(SAMPLES.resolve("version-2-" + kind + ".json"));
    String changed = sample.replaceFirst(from, to);
    assertNotEquals(sample, changed);
    Run run = verify(changed);
    assertEquals(status, run.status(), run.err());
    assertTrue(run.err().contains(reason), run.err());
  }

  @ParameterizedTest
  @ValueSource(strings = {"version-1", "version-2-model", "version-2-polynomial"})
  void aCheckCanBeStopped(String name) {
    String file = SAMPLES.resolve(name + ".json").toString();
    assertEquals(3, Run.of(false, () -> true, "verify", file).status());
    assertEquals(3, Run.of(true, () -> false, "verify", "--time-limit", "0.5", file).status());
  }

  @Test
  void anUnboundedModelHasNoCertificate() {
    Path file = folder.resolve("none.json");
    Run run = pep("rate fista -n 2 --initial gap --metric distance --certificate " + file);
    assertEquals(2, run.status());
    assertFalse(Files.exists(file));
  }
}
