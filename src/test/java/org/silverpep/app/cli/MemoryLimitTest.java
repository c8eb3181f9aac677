package org.silverpep.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import org.junit.jupiter.api.Test;

class MemoryLimitTest {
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
