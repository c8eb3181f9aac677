package org.silverpep.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelTest {
  private static final Path SAMPLE = Path.of("src/test/resources/models/v1.json");

  private static Model descent(FunctionClass kind, int n) {
    Problem problem = new Problem().threads(1);
    Function f = problem.declare("f \"λ\u2212\"", kind);
    Point best = f.minimiser();
    Point x = problem.point();
    problem.require("initial", x.minus(best).squaredNorm().atMost(1));
    for (int t = 0; t < n; t++) {
      x = x.minus(f.gradient(x).times(1 / 3.0));
    }
    return problem.model(f.value(x).minus(f.value(best)));
  }

  @Test
  void theSampleOfVersion1IsSolved() {
    Solution solution = Model.read(SAMPLE).solve();
    assertEquals(Solution.Status.OPTIMAL, solution.status());
    assertEquals(2 * 9 / 6.0, solution.rate(), 1e-6);
    assertEquals(List.of("start"), Model.parse(Model.read(SAMPLE).json()).solve().relaxations());
  }

  @Test
  void aModelReadsBackExactly(@TempDir Path folder) {
    for (FunctionClass kind :
        List.of(
            new SmoothConvex(3),
            new SmoothStronglyConvex(0.1, 3),
            new SmoothStronglyConvex(3, 3),
            new Quadratic(0.1, 3),
            new LipschitzConvex(2))) {
      Model model = descent(kind, 2);
      model.write(folder.resolve("m.json"));
      Model read = Model.read(folder.resolve("m.json")).threads(1);
      assertEquals(model.json(), read.json());
      assertEquals(model.solve().multipliers(), read.solve().multipliers());
    }
  }

  @Test
  void rowsWithOneNameAreKeptApart() {
    Model model =
        descent(
            samples -> {
              new SmoothConvex(3).interpolate(samples);
              samples.forEachPair(
                  (i, j) -> i.gradient().minus(j.gradient()).squaredNorm().atMost(99));
            },
            1);
    assertTrue(model.json().contains("#2"));
    assertEquals(0.5, Model.parse(model.json()).solve().rate(), 1e-6);
  }

  @Test
  void theFieldsMayComeInAnyOrder() {
    String json =
        """
        {"metrics": [{"products": [[2, 1, 1]]}],
         "rows": [{"constant": -1, "products": [[1, 0, 0]], "name": "a"}],
         "sums": [[[3, 0]]], "vectors": 1, "format_version": 1, "format": "silverpep-model"}""";
    assertEquals(18, Model.parse(json).solve().rate(), 1e-5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          "format_version": 1 | "format_version": 9 | reads version
          silverpep-model     | other               | it is not a model
          "vectors": 4        | "vectors": 1e9      | from 0 to 20000
          "vectors": 4        | "vectors": 4, "vectors": 4 | repeated
          "points"            | "pints"             | line 5, column 12, at '/pints': unknown field
          [-0.5, 2]           | [-0.5, 6]           | at '/sums/2/1/1': the vector is 6
          [-0.5, 2]           | [-0.5]              | too few items for [weight, vector]
          [-0.5, 2]           | [-0.5, 2, 2]        | one item too many
          [-0.5, 2]           | [1e999, 2]          | outside the range of a double
          [-0.5, 2]           | [NaN, 2]            | not JSON
          [-0.5, 2]           | [[[[[[[[[[[[[[[[1]]]]]]]]]]]]]]]] | nested more than 16 deep
          "mu": 0             | "mu": 3             | at '/families/0': mu must be at most L
          "gradient": 3       | "gradient": null    | no gradient
          "number": 1         | "number": 0         | another sample has this number
          "name": "radius"    | "name": "f(0,1)"    | belongs to another row or to a family
          "name": "radius",   | ``                  | the field 'name' is missing
          , {"constant": 81}  | ``                  | not square
          """)
  void aBadFileIsRefusedWithItsPlace(String good, String bad, String reason) throws IOException {
    String json = Files.readString(SAMPLE).replace(good, bad);
    String said =
        assertThrows(IllegalArgumentException.class, () -> Model.parse(json)).getMessage();
    assertTrue(said.startsWith("line ") && said.contains(reason), said);
  }

  @Test
  void aFileThatIsCutAnywhereIsRefused() throws IOException {
    String json = Files.readString(SAMPLE).strip();
    for (int length = 0; length < json.length(); length++) {
      String cut = json.substring(0, length);
      assertThrows(IllegalArgumentException.class, () -> Model.parse(cut));
    }
  }

  @Test
  void aDescriptionStaysWithTheModelAndItsCertificate() {
    Model model =
        Model.parse(
            """
            {"format": "silverpep-model", "format_version": 1, "description": "a ball", "vectors": 1,
             "rows": [{"name": "r", "products": [[1, 0, 0]], "constant": -1}],
             "metrics": [{"products": [[1, 0, 0]]}]}
            """);
    assertEquals(
        "a ball", Model.parse(model.threads(1).json()).solve().certificate().description());
  }
}
