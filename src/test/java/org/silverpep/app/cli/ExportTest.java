package org.silverpep.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.silverpep.internal.sdp.Csdp;

class ExportTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "silver -n 7",
        "1.5,4.9,1.5 --method gd",
        "2.2,1.8,2.93 --metric gradient --initial gap",
        "1.4,2.57,2.23 --kappa 10 --metric distance -L 50"
      })
  void csdpFindsTheRate(String question) throws Exception {
    Path file = folder.resolve("case.dat-s");
    assertEquals(0, Run.pep("export " + question + " -o " + file).status());
    double rate = Run.pep("rate " + question + " --format json").json().get("rate").asDouble();
    assertEquals(rate, Csdp.solve(file), 1e-6 * rate);
  }

  @ParameterizedTest
  @ValueSource(strings = {"silver -n 3 --initial gap --metric distance", "constant -n 5000"})
  void refusesWhatItCannotWrite(String question) {
    Path file = folder.resolve("case.dat-s");
    assertEquals(2, Run.pep("export " + question + " -o " + file).status());
    assertFalse(Files.exists(file));
  }

  @Test
  void needsAFile() {
    assertEquals(2, Run.pep("export silver -n 3").status());
  }
}
