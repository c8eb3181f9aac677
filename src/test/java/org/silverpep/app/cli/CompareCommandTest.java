package org.silverpep.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class CompareCommandTest {
  private static List<String> column(Run run, String name) throws IOException {
    return run.csv().stream().map(row -> row.get(name)).toList();
  }

  @Test
  void defaultsToThreeSchedulesWithTheirClosedForms() throws IOException {
    assertEquals(6, Run.pep("compare -n 1..2 --format json").json().size());
    String table = Run.pep("compare -n 1,3").out();
    for (String part : List.of("silver", "constant", "chebyshev", "0.08333333", "proved exact")) {
      assertTrue(table.contains(part), table);
    }
  }

  @Test
  void aListBringsItsOwnLength() throws IOException {
    assertEquals(List.of("2", "2"), column(Run.pep("compare silver 1,2 --format csv"), "n"));
    assertEquals(
        List.of("1", "2", "2"), column(Run.pep("compare silver 1,2 -n 2,1 --format csv"), "n"));
  }

  @Test
  void aMissingScheduleLosesNoOtherRow() throws IOException {
    Run run = Run.pep("compare formula:3-t constant -n 1,4 --format csv");
    assertEquals(0, run.status());
    assertEquals(List.of("optimal", "unavailable", "optimal", "optimal"), column(run, "status"));
    assertTrue(column(run, "notes").get(1).contains("positive"), run.out());
  }

  @Test
  void aRowPastALimitLosesNoOtherRow() throws IOException {
    Run run = Run.pep("compare constant -n 1,60000 --format csv");
    assertEquals(0, run.status());
    assertEquals(List.of("optimal", "unavailable"), column(run, "status"));
  }
}
