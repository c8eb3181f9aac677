package org.silverpep.internal.tight;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.silverpep.internal.exact.Surd;
import org.silverpep.proof.ProofException;
import org.silverpep.schedule.Schedule;
import org.silverpep.schedule.ScheduleSpec;

class ExactArithmeticTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "0.1; 1/10",
        "25e-1; 5/2",
        "1+2*3-4/8; 13/2",
        "2^3^2/256; 2",
        "5+-2^2; 1",
        "2**-1; 1/2",
        "rho; 1 + sqrt(2)",
        "sqrt(9/8); 3*sqrt(2)/4",
        "2^0.5; sqrt(2)",
        "1/rho; -1 + sqrt(2)",
        "max(1/3,0.3); 1/3",
        "floor(7/2)+ceil(1/3); 4",
        "7%4; 3",
        "nu(8); 3",
        "1+\\frac{1}{3}; 4/3",
        "formula:1+rho^(nu(t+2)-2)/n; sqrt(2)"
      })
  void aStepIsTheNumberThatItSpells(String text, String exact) {
    Surd step = ExactSteps.of(schedule(text)).get(0);
    assertEquals(exact, step.toString());
    assertEquals(Optional.of(step), Surd.parse(exact));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "pi",
        "sqrt(3)",
        "sqrt(rho)",
        "exp(1)",
        "2^(1/3)",
        "1+1e-999999",
        "1+0.5^1000000",
        "1e20+1.5-1e20+1"
      })
  void whatIsNotExactIsRefused(String text) {
    assertThrows(ProofException.class, () -> ExactSteps.of(schedule(text)));
  }

  @Test
  void everyNumberReadsBackFromItsText() {
    Random random = new Random(1);
    for (int trial = 0; trial < 500; trial++) {
      Surd number =
          Surd.of(random.nextInt(25) - 12, random.nextInt(25) - 12, 1 + random.nextInt(3));
      assertEquals(Optional.of(number), Surd.parse(number.toString()));
    }
    for (String text :
        List.of("", "1 + sqrt(2)/2", "(1)/2", " + sqrt(2)", "sqrt2", "1/0", "1.5", "1-sqrt(2)")) {
      assertEquals(Optional.empty(), Surd.parse(text), text);
    }
  }

  private static Schedule schedule(String text) {
    return ScheduleSpec.parse(text).resolve(OptionalInt.of(1), 0, Map.of());
  }
}
