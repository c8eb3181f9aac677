package org.silverpep.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;

class RateCommandTest {
  @Test
  void jsonHoldsTheRateAndTheBoundInTheUsersUnits() throws IOException {
    Run run = Run.pep("rate constant -n 2 --method GD -L 4 -R 3 --format Json");
    JsonNode json = run.json();
    assertEquals(new Run(0, run.out(), ""), run);
    assertEquals("gd", json.get("method").asText());
    assertEquals("optimal", json.get("status").asText());
    assertEquals("[1.0,1.0]", json.get("steps").toString());
    assertEquals(2, json.get("n").asInt());
    assertEquals(0.1, json.get("lower").asDouble(), 1e-7);
    assertEquals(json.get("upper"), json.get("rate"));
    assertEquals(3.6, json.get("bound").asDouble(), 1e-6);
  }

  @Test
  void csvIsOneRow() throws IOException {
    Run run = Run.pep("rate 1,1 --format csv");
    assertEquals(1, run.csv().size());
    CSVRecord row = run.csv().get(0);
    assertEquals("1.0 1.0", row.get("steps"));
    assertEquals(0.125, Double.parseDouble(row.get("rate")), 1e-7);
  }

  @Test
  void tableShowsNotesAndLabelledClosedForms() {
    assertTrue(Run.pep("rate silver -n 2").out().contains("covers only n = 2^k - 1"));
    String table = Run.pep("rate silver -n 3").out();
    assertTrue(table.contains("0.08009431026  proved upper bound"), table);
    assertTrue(table.contains("proved exact"), table);
  }

  @Test
  void unboundedIsAnAnswer() throws IOException {
    Run run = Run.pep("rate silver -n 3 --initial gap --metric distance --format json");
    assertEquals(0, run.status());
    assertEquals("unbounded", run.json().get("status").asText());
    assertTrue(run.json().get("rate").isNull());
  }

  @Test
  void cancellingPrintsTheBracketWithStatusThree() throws IOException {
    Run run = Run.of(false, () -> true, "rate", "silver", "-n", "12", "--format", "json");
    assertEquals(3, run.status());
    assertEquals("time_limit", run.json().get("status").asText());
  }

  @Test
  void progressShowsOnATerminalAndIsErased() {
    Run run = Run.of(true, () -> false, "rate", "silver", "-n", "3");
    assertTrue(run.err().contains("round 1") && run.err().endsWith(" \r"), run.err());
    assertFalse(run.out().contains("\r"));
  }
}
