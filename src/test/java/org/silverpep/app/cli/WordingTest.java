package org.silverpep.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the tables say must not be open to a wrong reading. */
class WordingTest {
  @Test
  void aWinnerBesideFistaIsOneAmongTheSchedules() {
    String out = Run.pep("compare silver constant fista -n 1,3").out();
    assertTrue(out.contains("Among the schedules, silver wins at n = 1, 3."), out);
    assertTrue(Run.pep("compare silver constant -n 1,3").out().contains("  silver wins at"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "rate silver -n 63",
        "rate silver -n 63 --format markdown",
        "rate silver -n 63 --format latex",
        "compare silver -n 63"
      })
  void aMissingUpperBoundIsNotCalledInfinite(String line) {
    Run run = Run.of(false, () -> true, line.split(" ", -1));
    assertEquals(3, run.status());
    assertFalse(run.out().matches("(?s).*\\binf(ty)?\\b.*"), run.out());
    assertTrue(run.out().matches("(?s).*(no upper bound|none found).*"), run.out());
    assertTrue(run.out().matches("(?s).*(lower|at least).*"), run.out());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "rate 1.5,1.5 --method gd; [0.0714, 0.0715]",
        "rate 1.5,1.5 --method gd --format markdown; | 0.0714 | 0.0715 |",
        "rate 1.5,1.5 --method gd --show-proof --format markdown; | upper | 0.0715 |",
        "rate 1.5,1.5 --method gd --show-proof --format markdown; | lower | 0.0714 |",
        "rate 1.5,1.5 --method gd --show-proof; <= 0.0715 *",
        "compare 1.5,1.5 --method gd; 2  0.0715",
        "sweep a,a --param a=1.5 --method gd --format table; 0.0715  optimal",
        "sweep a,a --param a=1.5 --method gd --format latex; $0.0714$ & $0.0715$",
        "simulate 1.5,1.5 --problem huber; 0.0714  0.0715",
        "schedule silver -n 1 --format markdown; | 1.41 |",
        "schedule silver -n 1 --format csv; 1.4142135623730951",
        "verify-silver -k 2; <= 0.0801"
      })
  void fewerDigitsStillRoundOutward(String line, String expected) {
    Run run = Run.pep(line + " --digits 3");
    assertTrue(run.out().contains(expected), run::toString);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "18", "-1", "x"})
  void impossibleDigitsAreRefused(String digits) {
    Run run = Run.pep("rate 1.5 --digits " + digits);
    assertEquals(2, run.status());
    assertTrue(run.err().startsWith("pep: --digits is"), run.err());
  }

  @Test
  void aNameThatTheLocaleGarbledIsRefused() {
    Run run = Run.pep("rate 1.5 --witness r\uFFFDsultat.json");
    assertEquals(2, run.status());
    assertTrue(run.err().contains("LC_ALL"), run.err());
  }
}
