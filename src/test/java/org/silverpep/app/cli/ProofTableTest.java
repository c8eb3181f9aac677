package org.silverpep.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class ProofTableTest {
  @Test
  void eachMultiplierOfAScheduleHasARowOfItsOwn() throws IOException {
    String line = "rate silver -n 3 --show-proof --format ";
    assertEquals(
        Run.pep(line + "json").json().get("multipliers").size(),
        Run.pep(line + "markdown")
            .out()
            .lines()
            .filter(row -> row.matches("\\| weight of [fh]\\S+ \\| \\S+ \\|"))
            .count());
  }
}
