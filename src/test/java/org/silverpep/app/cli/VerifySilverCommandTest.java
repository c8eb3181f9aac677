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
  void provesTheTightRate() throws IOException {
    Run run = Run.pep("verify-silver -k 5 --tight --format json");
    assertEquals(0, run.status());
    assertEquals("verified", run.json().get("status").asText());
    assertEquals(
        1 / (4 * Math.pow(1 + Math.sqrt(2), 5) - 4), run.json().get("rate").asDouble(), 1e-17);
    assertEquals(2, Run.pep("verify-silver -k 21 --tight").status());
  }

  @Test
  void listsTheTightProof() throws IOException {
    String line = "verify-silver -k 1 --tight --show-proof";
    assertTrue(Run.pep(line).out().contains("= sqrt(2)/8 <="));
    assertEquals(4, Run.pep(line + " --format json").json().get("proof").size());
    assertEquals("2*sqrt(2)", Run.pep(line + " --format csv").csv().get(3).get("weight_exact"));
    assertTrue(Run.pep("verify-silver -k 1 --show-proof").err().contains("--tight"));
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
