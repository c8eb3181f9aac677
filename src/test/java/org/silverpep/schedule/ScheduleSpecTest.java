package org.silverpep.schedule;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.silverpep.internal.input.steps.Formula;

class ScheduleSpecTest {
  private static double[] steps(String text, int n) {
    return ScheduleSpec.parse(text).resolve(OptionalInt.of(n), 0, Map.of()).steps();
  }

  @Test
  void readsEveryForm() {
    assertArrayEquals(Schedules.obsG(5).steps(), steps("OBS-G", 5));
    assertArrayEquals(Schedules.silver(15).steps(), steps("formula:1+rho^(nu(t+1)-1)", 15), 1e-14);
    assertArrayEquals(new double[] {4.0 / 3, 4.0 / 3}, steps("constant:4/3", 2));
    assertArrayEquals(new double[] {1, 2, 1}, steps("cycle:1,max(2,1)", 3));
    assertArrayEquals(new double[] {1.5, 3, 3}, steps("[3/2, 1 + sqrt(4), n]", 3));
    assertArrayEquals(new double[] {1.5, 3, 0.5}, steps("1.5 1 + 2 2**-1", 3));
    assertArrayEquals(new double[] {29}, steps("log2(2^29)", 1));
  }

  @Test
  void resolvesParametersFromManyThreads() {
    ScheduleSpec spec = ScheduleSpec.parse("a,e*a+mu");
    assertEquals(Set.of("a", "e"), spec.parameters());
    IntStream.range(1, 2000)
        .parallel()
        .forEach(
            a ->
                assertArrayEquals(
                    new double[] {a, 2 * a + 0.5},
                    spec.resolve(OptionalInt.empty(), 0.5, Map.of("a", 1.0 * a, "e", 2.0))
                        .steps()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          ""                 | empty
          silvr              | did you mean 'silver'
          chebyshev:asc      | did you mean 'chebyshev:ascending'
          konstant:2         | did you mean 'constant'
          adagrad            | unknown schedule
          missing.csv        | no file
          1,2                | contradicts
          1,0,1              | step 2
          1,-1,1             | step 2
          1,NaN,1            | finite
          1,1e999,1          | finite
          1,1/0,1            | zero
          1,,1               | empty
          1,5;4,9            | ';'
          constant:1,5       | one step
          constant:2n        | operator
          constant:1d        | operator
          constant:1.2.3     | operator
          constant:a         | no value
          formula:2 3 +      | operator
          formula:pow(2)+1   | bracket
          formula:sqrt(1,2)  | comma
          formula:nu(t)      | nu(t+1)
          formula:2-t        | t = 2
          silver-sc          | --kappa
          """)
  void namesTheCause(String text, String expected) {
    String message =
        assertThrows(IllegalArgumentException.class, () -> steps(text, 3)).getMessage();
    assertTrue(message.contains(expected), message);
  }

  @Test
  void aFamilyNeedsN() {
    ScheduleSpec spec = ScheduleSpec.parse("silver");
    assertThrows(
        IllegalArgumentException.class, () -> spec.resolve(OptionalInt.empty(), 0, Map.of()));
    assertThrows(IllegalArgumentException.class, () -> steps("formula:1", Integer.MAX_VALUE));
  }

  @ParameterizedTest
  @CsvSource({
    "-2^2,-4", "2^3^2,512", "2^-1*4,2", "2^-1^2,0.5", "8/2/2,2", "8/-2/2,-2", "8/-2*2,-8",
        "1-2-3,-4",
    "1--2,3", "1-+2,-1", "2*-3^2,-18", "7%4*2,6", "-(1+2)+4,1", "(2)-1,1", "1e-1*10,1", "1.+.5,1.5",
    "sqrt(4)^3,8", "-sqrt(4)+1,-1", "2^-2/2,0.125", "2^-1+1,1.5", "4^sqrt(4)*2,32"
  })
  void followsTheUsualPrecedence(String text, double value) {
    assertEquals(value, Formula.parse(text).evaluate(Map.of()), 1e-15);
  }

  @Test
  void randomTextGivesStepsOrOneLine() {
    List<String> parts =
        List.of(
            "1",
            "2.5",
            "e",
            "n",
            "t",
            "rho",
            "+",
            "-",
            "*",
            "/",
            "^",
            "(",
            ")",
            "[",
            "]",
            ",",
            " ",
            "sqrt(",
            "min(",
            "nu(",
            "cycle:",
            "formula:",
            "silver",
            ".",
            ";",
            "\n",
            "é");
    Random random = new Random(3);
    int accepted = 0;
    for (int trial = 0; trial < 20_000; trial++) {
      StringBuilder text = new StringBuilder(List.of("1", "formula:", "cycle:").get(trial % 3));
      random.ints(random.nextInt(7), 0, parts.size()).forEach(i -> text.append(parts.get(i)));
      try {
        assertEquals(3, steps(text.toString(), 3).length);
        accepted++;
      } catch (IllegalArgumentException e) {
        assertEquals(IllegalArgumentException.class, e.getClass(), text.toString());
        assertFalse(e.getMessage().contains("\n"), text.toString());
      }
    }
    assertTrue(accepted > 100);
  }
}
