package org.silverpep.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.silverpep.model.Quadratic;
import org.silverpep.model.SmoothConvex;

class MemoryLimitTest {
  @ParameterizedTest
  @CsvSource({"false, 1500", "true, 300"})
  void aModelThatCannotFitIsRefusedAtOnce(boolean quadratic, int steps, @TempDir Path folder)
      throws Exception {
    Path file = folder.resolve("model.json");
    StoppingTest.descent(quadratic ? new Quadratic(0.1, 1) : new SmoothConvex(1), steps)
        .write(file);
    Process process =
        new ProcessBuilder(Run.command("solve " + file, "-Xmx64m"))
            .redirectErrorStream(true)
            .start();
    String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(2, process.waitFor());
    assertTrue(said.contains("of memory, and the limit is"), said);
  }

  @Test
  void worksWithinAMemoryTooSmallForTheRowsThatItNeeds() throws Exception {
    Process process =
        new ProcessBuilder(
                Run.command(
                    "rate silver -n 28 --threads 1 --format json", "-Xmx14m", "-XX:+UseSerialGC"))
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    JsonNode limited = new ObjectMapper().readTree(process.getInputStream());
    JsonNode free = Run.pep("rate silver -n 28 --format json").json();
    assertTrue(
        limited.at("/effort/rows").asInt() < free.at("/effort/rows").asInt(), limited.toString());
    assertTrue(limited.get("lower").asDouble() <= free.get("upper").asDouble());
    assertTrue(free.get("lower").asDouble() <= limited.get("upper").asDouble());
    double width = limited.get("upper").asDouble() / limited.get("lower").asDouble() - 1;
    assertEquals(width <= 1e-7, limited.get("status").asText().equals("optimal"));
    assertEquals(width <= 1e-5 ? 0 : 3, process.waitFor());
  }
}
