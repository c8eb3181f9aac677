package org.silverpep.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class VerifySilverCommandTest {
  @Test
  void printsTheBoundInEveryFormat() throws IOException {
    Run table = Run.pep("verify-silver -k 1");
    assertEquals(0, table.status());
    assertTrue(table.out().contains("(2 + 3*sqrt(2))/28"), table.out());
    assertEquals(7, Run.pep("verify-silver -k 3 --format json").json().get("n").asInt());
    assertEquals("verified", Run.pep("verify-silver -k 2 --format csv").csv().get(0).get("status"));
  }

  @Test
  void refusesALevelOutOfRange() {
    for (String k : new String[] {"0", "-1", "10", "2147483647"}) {
      Run run = Run.pep("verify-silver -k " + k);
      assertEquals(2, run.status());
      assertTrue(run.err().contains("from 1 to 9"), run.err());
    }
  }
}
