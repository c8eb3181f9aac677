package org.silverpep.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.silverpep.internal.certify.SolvedModel;
import org.silverpep.internal.form.Form;
import org.silverpep.internal.form.file.ModelFile;
import org.silverpep.internal.run.SolveContext;
import org.silverpep.internal.run.SolveOptions;

/** Small model files that invite a false status. The table gives each value with its reason. */
class HardCasesTest {
  private static final String FILES = "src/test/resources/cases/";

  private static Model read(String name) {
    return Model.read(Path.of(FILES + name + ".model.json"));
  }

  @ParameterizedTest
  @CsvFileSource(files = FILES + "expected.csv", numLinesToSkip = 1)
  void closesOnTheTrueValue(String name, double truth) {
    Solution found = read(name).solve();
    assertEquals(
        truth == Double.POSITIVE_INFINITY
            ? Solution.Status.UNBOUNDED
            : truth == Double.NEGATIVE_INFINITY
                ? Solution.Status.INFEASIBLE
                : Solution.Status.OPTIMAL,
        found.status());
    double rounding = Double.isFinite(truth) ? 4 * Math.ulp(truth) : 0;
    assertTrue(
        found.lower() <= truth + rounding && found.upper() >= truth - rounding, found.toString());
  }

  @Test
  void theSolverForInequalitiesRefusesAnEquation() {
    SolveContext context =
        new SolveContext(SolveOptions.defaults().withAlgorithm(SolveOptions.Algorithm.OJALGO));
    Form form = ModelFile.parse(read("equality").json());
    String message =
        assertThrows(IllegalArgumentException.class, () -> SolvedModel.solve(form, context))
            .getMessage();
    assertTrue(message.contains("is an equality"), message);
  }
}
