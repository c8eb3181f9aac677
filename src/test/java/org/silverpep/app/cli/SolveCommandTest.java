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

class SolveCommandTest {
  private static final String SAMPLE = "src/test/resources/models/v1.json";

  @TempDir Path folder;

  @Test
  void theResultHasItsFields() throws IOException {
    JsonNode result = pep("solve " + SAMPLE + " --worst-case --format json").json();
    assertEquals("optimal", result.get("status").asText());
    assertEquals(3, result.get("rate").asDouble(), 1e-6);
    assertTrue(result.get("lower").asDouble() <= 3 && 3 <= result.get("upper").asDouble());
    assertTrue(result.at("/evidence/upper").isTextual());
    assertTrue(result.get("upper_bound_only").asBoolean());
    assertEquals(1 / 3.0, result.at("/multipliers/radius").asDouble(), 1e-4);
    assertEquals(3, result.at("/worst_case/metric").asDouble(), 1e-6);
    assertEquals(9, result.at("/worst_case/scalars/3").asDouble(), 1e-5);
  }

  @Test
  void everyFormatListsTheMultipliers() {
    for (String format : List.of("table", "json", "csv", "latex", "markdown")) {
      Run run = pep("solve " + SAMPLE + " --multipliers --format " + format);
      assertEquals(0, run.status(), run.err());
      assertTrue(run.out().contains("radius") && run.out().contains("optimal"), run.out());
    }
  }

  @Test
  void anInfeasibleModelSaysSo() throws IOException {
    Path file = folder.resolve("m.json");
    Files.writeString(file, Files.readString(Path.of(SAMPLE)).replace("-100", "100"));
    Run run = pep("solve " + file + " --worst-case --format json");
    assertEquals(0, run.status());
    assertEquals("infeasible", run.json().get("status").asText());
  }

  @Test
  void anInterruptEndsTheSolve() throws IOException {
    Run run = Run.of(false, () -> true, "solve", SAMPLE, "--format", "json");
    assertEquals(3, run.status());
    assertEquals("time_limit", run.json().get("status").asText());
  }

  @Test
  void theManualsExampleIsRight() throws IOException {
    String page = Files.readString(Path.of("docs/reference/formats.md"));
    Path file = folder.resolve("m.json");
    Files.writeString(file, page.replaceFirst("(?s).*?```json(.*?)```.*", "$1"));
    assertEquals(
        1 / 3.0, pep("solve " + file + " --format json").json().get("rate").asDouble(), 1e-7);
  }
}
