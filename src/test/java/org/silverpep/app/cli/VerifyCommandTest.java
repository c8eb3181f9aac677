package org.silverpep.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerifyCommandTest {
  @TempDir Path directory;

  private static String sample() throws IOException {
    try (InputStream in = Run.class.getResourceAsStream("/certificates/version-1.json")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  private Run verify(String text) throws IOException {
    Path file = Files.writeString(directory.resolve("c.json"), text);
    return Run.of(false, () -> false, "verify", file.toString(), "--format", "json");
  }

  @Test
  void theStoredSampleOfVersionOneVerifies() throws IOException {
    Run run = verify(sample());
    assertEquals(0, run.status(), run.err());
    assertTrue(run.json().get("verified").asBoolean());
    assertEquals(1 / (8 + 8 * Math.sqrt(2)), run.json().get("upper").asDouble(), 1e-7);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "upper": [^,]*     | "upper": 0.05177          | 1 | do not prove
          "bound": [^,]*     | "bound": 0.05             | 1 | bound is less
          , 2.0,             | , 1.999,                  | 1 | do not prove
          , 2.0,             | , -2.0,                   | 1 | not positive
          "L": 1.0           | "L": 2                    | 1 | bound is less
          "R": 1.0           | "R": 2                    | 1 | bound is less
          "proximal"         | "gd"                      | 1 | no inequality h(
          "gap"              | "gradient"                | 1 | do not prove
          "distance"         | "gap"                     | 1 | do not prove
          "f.0,1.":\\s       | "f(0,1)": -               | 1 | f(0,1) is negative
          "f.0,1."           | "f(0,4)"                  | 1 | no inequality f(0,4)
          "f.0,1."           | "h(1,0)"                  | 1 | no inequality h(1,0)
          "f.0,1."           | "h(0,1)"                  | 1 | no inequality h(0,1)
          "f.0,1."           | "f(0,99999999999)"        | 2 | not a name
          "upper": [^,]*     | "upper": 1e999999999      | 2 | range of a double
          "upper": [^,]*     | "upper": 1e-999999999     | 2 | range of a double
          "upper": [^,]*     | "upper": 1e305            | 2 | 1e300
          "upper"            | "upper": 0, "upper"       | 2 | a field is repeated
          "upper"            | "rate": 0, "upper"        | 2 | unknown field
          "mu": 0.0          | "mu": 2                   | 2 | between 0 and L
          "format_version": 1 | "format_version": 3      | 2 | reads versions 1 and 2
          """)
  void aChangedFileIsRejected(String from, String to, int status, String reason)
      throws IOException {
    String changed = sample().replaceFirst(from, to);
    assertNotEquals(sample(), changed);
    Run run = verify(changed);
    assertEquals(status, run.status(), run.err());
    assertTrue(run.err().contains(reason), run.err());
  }

  @Test
  void aTruncatedOrForeignFileIsBadInput() throws IOException {
    String whole = sample().strip();
    for (int length = 0; length < whole.length(); length += 23) {
      assertEquals(2, verify(whole.substring(0, length)).status());
    }
    for (String text : new String[] {"{}", "[1]", "1.5,2", whole + whole}) {
      assertEquals(2, verify(text).status());
    }
  }

  @Test
  void rateWritesOneProofInEveryForm() throws IOException {
    Path file = directory.resolve("proof.json");
    Path latex = directory.resolve("proof.tex");
    String line = "rate silver -n 3 -L 10 --mu 1 -R 3 --show-proof --format ";
    JsonNode rate = Run.pep(line + "json --certificate " + file + " --proof-latex " + latex).json();
    JsonNode checked = verify(Files.readString(file)).json();
    assertTrue(checked.get("verified").asBoolean());
    assertEquals(rate.get("proved_upper"), checked.get("upper"));
    assertEquals(1, checked.get("bound").asDouble() / rate.get("bound").asDouble(), 1e-6);
    assertEquals(
        rate.get("multipliers").size(),
        Files.readString(latex).split("w\\^._\\{[0-9*]", -1).length - 1);
    assertTrue(Run.pep(line + "csv").csv().get(0).get("multipliers").contains("f(0,1)="));
  }

  @Test
  void anUnboundedRateHasNoCertificate() {
    Path file = directory.resolve("none.json");
    Run run = Run.pep("rate 1,1 --initial gap --metric distance --certificate " + file);
    assertEquals(2, run.status());
    assertTrue(run.err().contains("no certificate"));
    assertFalse(Files.exists(file));
  }
}
