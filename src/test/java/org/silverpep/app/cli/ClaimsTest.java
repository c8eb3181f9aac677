package org.silverpep.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.silverpep.app.cli.Run.pep;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.silverpep.app.report.BracketText;
import org.silverpep.internal.engine.SolveStatus;

/** A report claims what was checked or found, and no more. */
class ClaimsTest {
  private static final Path SAMPLES = Path.of("src/test/resources/certificates");
  private static final List<String> FORMATS = List.of("table", "json", "csv", "markdown", "latex");

  @TempDir Path folder;

  private Path changed(String sample, String from, String to) throws IOException {
    String text = Files.readString(SAMPLES.resolve(sample));
    assertNotEquals(text, text.replaceFirst(from, to));
    return Files.writeString(folder.resolve("c.json"), text.replaceFirst(from, to));
  }

  @Test
  void theClaimOfAModelComesFromItsContent() throws IOException {
    Path file = changed("version-2-model.json", "\"description\": \"", "$0this is FISTA");
    JsonNode report = pep("verify --format json " + file).json();
    assertEquals(
        "f[1] - f[*] <= 0.5000000004, given 'f' smooth and convex, with mu = 0 and L = 3;"
            + " the conditions 'initial', 'step'",
        report.get("claim").asText());
    assertFalse(report.get("description_checked").asBoolean());
    assertFalse(report.get("method_checked").asBoolean());
    for (String format : FORMATS) {
      assertTrue(
          pep("verify --format " + format + " " + file).out().contains("not checked"), format);
    }
    String full = pep("verify --full " + file).out();
    assertTrue(full.contains("initial: |x[f,0] - x[f,*]|^2 <= 1"), full);
    assertTrue(full.contains("u1 = x[f,0] - (0.3333333333333333 g[f,0])"), full);
  }

  @Test
  void everyFractionIsListed() throws IOException {
    StringBuilder more = new StringBuilder();
    for (int k = 7; k < 70; k += 2) {
      more.append("\"").append(1.0 / k).append("\": \"1/").append(k).append("\",");
    }
    Path file = changed("version-2-model.json", "\"fractions\": \\{", "$0" + more);
    for (String format : FORMATS) {
      String out = pep("verify --format " + format + " " + file).out();
      assertTrue(out.contains("1/69") && out.contains("1/3"), out);
    }
  }

  @Test
  void theStoredMethodIsChecked() throws IOException {
    JsonNode report = pep("verify --format json " + SAMPLES.resolve("version-2-rate.json")).json();
    assertTrue(report.get("method_checked").asBoolean());
    assertTrue(report.get("claim").asText().contains("L R^2 for fista, n = 3"), report::toString);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "momentum": "fista"     | "momentum": "pogm"
          "momentum": "fista"     | "momentum": "optista"
          "momentum": "fista"     | "momentum": "ogm"
          "momentum": [^,]*,[^,]*, | ''
          "method": "proximal"    | "method": "gd"
          "class": "smooth"       | "class": "quadratic"
          "metric": "gap"         | "metric": "distance"
          "metric": "gap"         | "metric": "gradient"
          "iterate": "last"       | "iterate": "average"
          "iterate": "last"       | "iterate": "best"
          "initial": "distance"   | "initial": "gap"
          "mu": 0.0               | "mu": 0.1
          "steps": .1.0           | "steps": [1.5
          "steps": .1.0,          | "steps": [
          "constant": -1          | "constant": -0.5
          "rows": .               | $0{"name": "more", "scalars": [[1, 0]]},
          "rows": .               | $0{"name": "never", "constant": 1},
          "non_negative": .       | "non_negative": [0
          """)
  void aValidProofOfAnotherModelIsNotOneOfTheStatedMethod(String from, String to)
      throws IOException {
    Run run = pep("verify " + changed("version-2-rate.json", from, to));
    assertEquals(1, run.status(), run::toString);
    assertTrue(run.err().contains("not that of the stated method"), run.err());
  }

  /** Each model, with the question of each other, and with its own. */
  @Test
  void onlyItsOwnQuestionFitsAModel() throws IOException {
    List<ObjectNode> files = new ArrayList<>();
    for (String question :
        List.of(
            "fista -n 3 --iterate best --metric gradient --initial gap",
            "optista -n 3 --iterate best --kappa 7 -L 3",
            "pogm -n 4 --stop-after 3 --iterate average --initial gap",
            "0.5*pogm -n 3 --method projected --metric distance --mu 0.2",
            "0,1,0,1.5,0 --any-sign --iterate best --initial gap",
            "0,1,0,1.5,0 --any-sign --iterate best --metric distance",
            "0,1,0,1.5,0 --any-sign --iterate average --initial gap --mu 0.1",
            "1,0,0 --any-sign --iterate average",
            "0,-0.5,1 --any-sign --method gd --iterate average --metric gradient",
            "0,0 --any-sign --method gd --metric gradient",
            "0.5,1.5 --class quadratic --mu 1")) {
      Path file = folder.resolve("c.json");
      Run run = pep("rate " + question + " --certificate " + file);
      assertEquals(0, run.status(), question + run.err());
      files.add((ObjectNode) new ObjectMapper().readTree(file.toFile()));
    }
    for (ObjectNode model : files) {
      for (ObjectNode other : files) {
        String mixed = model.deepCopy().set("question", other.get("question")).toString();
        Run run = pep("verify " + Files.writeString(folder.resolve("mixed.json"), mixed));
        assertEquals(model.equals(other) ? 0 : 1, run.status(), run::toString);
      }
    }
  }

  @Test
  void theLatexOfAModelStandsAlone() throws IOException {
    Path latex = folder.resolve("proof.tex");
    Path model =
        Files.copy(Path.of("src/test/resources/models/v1.json"), folder.resolve("tmp7.json"));
    assertEquals(0, pep("solve " + model + " --proof-latex " + latex).status());
    String text = Files.readString(latex);
    assertFalse(text.contains("tmp7") || text.contains(folder.getFileName().toString()), text);
    for (String part :
        List.of("smooth and convex", "The other conditions are", "\\varphi_j", "rounded to 10")) {
      assertTrue(text.contains(part), part);
    }
    pep("rate fista -n 3 --proof-latex " + latex);
    assertTrue(Files.readString(latex).contains("For fista, n = 3"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"-n 3", "constant:a -n 2 --param a=1:2"})
  void aSearchThatWasStoppedIsNotOptimal(String search) throws IOException {
    for (String format : FORMATS) {
      String[] words = ("optimize " + search + " --format " + format).split(" ", -1);
      Run run = Run.of(false, () -> true, words);
      assertEquals(3, run.status());
      assertTrue(run.out().contains("stopped early") && !run.out().contains("optimal"), run.out());
      if (format.equals("json")) {
        assertEquals("time_limit", run.json().get("status").asText());
        assertTrue(run.json().get("stopped_early").asBoolean());
      }
    }
  }

  @Test
  void withNoFeasiblePointThereIsNoRate() throws IOException {
    Path model =
        Files.writeString(
            folder.resolve("none.json"),
            """
            {"format": "silverpep-model", "format_version": 1, "vectors": 1,
             "rows": [{"name": "never", "products": [[1, 0, 0]], "constant": 1}],
             "metrics": [{"products": [[1, 0, 0]]}]}""");
    assertFalse(pep("solve " + model).out().contains("rate"));
    assertTrue(pep("solve --format json " + model).json().get("rate").isNull());
    assertNull(new BracketText(Double.NEGATIVE_INFINITY, -2.5e65, SolveStatus.INACCURATE).rate());
  }
}
