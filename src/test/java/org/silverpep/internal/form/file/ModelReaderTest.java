package org.silverpep.internal.form.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.silverpep.internal.form.Expr;
import org.silverpep.internal.form.Family;
import org.silverpep.internal.form.Form;
import org.silverpep.internal.form.Row;

class ModelReaderTest {
  private static final List<String> FIELDS =
      List.of(
          "'format': 'silverpep-model'",
          "'format_version': 1",
          "'vectors': 2",
          "'points': [0]",
          "'scalars': 2",
          "'non_negative': [1]",
          "'sums': [[], [[1, 0], [-0.1, 1]]]",
          "'families': [{'name': 'f', 'mu': 0.25, 'L': 2, 'samples': [{'number': '*', 'x': 2, 'gradient': 2, 'value': {}}, {'number': 0, 'x': 0, 'gradient': 1, 'value': {'scalars': [[1, 0]]}}]}]",
          "'rows': [{'name': 'ball', 'samples': [0], 'equality': true, 'products': [[3, 3, 1]], 'constant': -7}]",
          "'metrics': [{'scalars': [[0.5, 1]]}]");

  private static String text(List<String> fields) {
    return ("{" + String.join(",\n", fields) + "}").replace('\'', '"');
  }

  @Test
  void readsEachFieldIntoItsPartOfTheForm() {
    Form form = ModelFile.parse(text(FIELDS));
    assertEquals(2, form.vectors());
    assertEquals(2, form.scalars());
    assertEquals("{0} {1}", form.points() + " " + form.nonNegative());
    Family family = form.families().get(0);
    assertEquals(new Family.Curvature(0.25, 2, 1), family.curvature());
    assertTrue(family.samples().get(0).x().isZero());
    assertEquals(0, family.samples().get(1).value().soleScalar());
    Row row = form.rows().get(0);
    assertEquals("ball(0)", row.name().toString());
    assertTrue(row.equality());
    assertEquals(-7, row.excess().constant());
    Expr.Product product = row.excess().products().get(0);
    assertEquals(3, product.weight());
    assertEquals(-0.1, product.left().weight(1));
    assertEquals(List.of(new Expr.Scalar(0.5, 1)), form.metrics().get(0).scalars());
  }

  @Test
  void theOrderOfTheFieldsIsFree() {
    String expected = ModelFile.text(ModelFile.parse(text(FIELDS)));
    assertEquals(expected, ModelFile.text(ModelFile.parse(expected)));
    List<String> fields = new ArrayList<>(FIELDS);
    Random random = new Random(1);
    for (int trial = 0; trial < 30; trial++) {
      Collections.shuffle(fields, random);
      assertEquals(expected, ModelFile.text(ModelFile.parse(text(fields))));
      assertEquals(
          expected,
          ModelFile.text(
              ModelFile.parseField("{\"a\": [1], \"m\": " + text(fields) + "}", "m").form()));
    }
  }

  @Test
  void everyCutCopyIsRefused() {
    String whole = text(FIELDS);
    for (int length = 0; length < whole.length(); length++) {
      String cut = whole.substring(0, length);
      assertThrows(IllegalArgumentException.class, () -> ModelFile.parse(cut), cut);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          "points": [0] | "points": [2]     | line 4, column 12, at '/points/0': a point is 2
          [-0.1, 1]     | [-0.1, 3]         | at '/sums/1/1/1': the vector is 3
          [-0.1, 1]     | [-1e-999, 1]      | outside the range of a double
          [[0.5, 1]]    | [[0.5, 0.5]]      | at '/metrics/0/scalars/0/1': the scalar is 0.5
          true          | 1                 | at '/rows/0/equality': expected true or false
          "constant"    | "offset"          | unknown field 'offset'
          "L": 2        | "L": 2, "unit": 0 | unit must be positive
          "L": 2        | "L": 2, "distant": true | a distant family needs mu = 0
          "L": 2        | "L": 2, "dropped": [[0, 5]] | dropped must list pairs of samples
          """)
  void aRefusalNamesItsPlaceAndCause(String good, String bad, String reason) {
    String message =
        assertThrows(
                IllegalArgumentException.class,
                () -> ModelFile.parse(text(FIELDS).replace(good, bad)))
            .getMessage();
    assertTrue(message.contains(reason), message);
  }
}
