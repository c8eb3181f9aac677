package org.silverpep.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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
  void provesEveryLevelAndSavesTheProof(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("all.json");
    Run run = Run.pep("verify-silver --all --format json --certificate " + file);
    assertEquals(0, run.status());
    assertEquals("verified", run.json().get("status").asText());
    Run check = Run.pep("verify --format json " + file);
    assertEquals(0, check.status());
    assertTrue(check.json().get("claim").asText().startsWith("for every k >= 1"));
    assertEquals(0, Run.pep("verify src/test/resources/certificates/v3-silver-all.json").status());
    String text = Files.readString(file);
    Files.writeString(file, text.replaceFirst("9128559", "9128558"));
    assertEquals(1, Run.pep("verify " + file).status());
    Files.writeString(file, text.replace("4 rho^k - 4", "4 rho^k - 3"));
    assertEquals(2, Run.pep("verify " + file).status());
    Files.writeString(file, text.replaceFirst("\\[0, 1,", "[0, 1000000,"));
    assertTrue(Run.pep("verify " + file).err().contains("from -2 to 6"));
  }

  @Test
  void savesTheProofOfOneLevel(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("level.json");
    assertEquals(0, Run.pep("verify-silver -k 4 --tight --certificate " + file).status());
    assertEquals(15, Run.pep("verify --format json " + file).json().get("n").asInt());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", " --all -k 2", " --all --show-proof", " -k 2 --certificate unused.json"})
  void refusesFlagsThatDoNotGoTogether(String flags) {
    Run run = Run.pep("verify-silver" + flags);
    assertEquals(2, run.status());
    assertTrue(run.err().contains("--all"), run.err());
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
