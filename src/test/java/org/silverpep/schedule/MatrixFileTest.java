package org.silverpep.schedule;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.silverpep.internal.method.Coefficients;
import org.silverpep.internal.method.MethodFile;
import org.silverpep.internal.method.momentum.MomentumForm;

/** The readers of {@code matrix:FILE} and of method files. */
class MatrixFileTest {
  private static final String SAMPLES = "src/test/resources/methods/";
  private static final StepMatrix MATRIX =
      StepMatrix.of(new double[][] {{1.5}, {0.2, 1.8}, {0.1, 0.3, 1.7}});

  @TempDir Path folder;

  private String file(String text) throws IOException {
    return Files.writeString(folder.resolve("table.txt"), text).toString();
  }

  private static Memory read(String text) {
    return ScheduleSpec.parse(text)
        .resolve(OptionalInt.empty(), 0, Map.of())
        .memory()
        .orElseThrow();
  }

  private static void assertRefused(String text, String cause) {
    String message = assertThrows(IllegalArgumentException.class, () -> read(text)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "H = [1.5 0.0 0.0; 0.2 1.8 0.0; 0.1 0.3 1.7]",
        "H = [1.5 0 0\n  0.2 1.8 0\n  0.1 0.3 1.7]\n",
        "julia> H\n3×3 LowerTriangular{Float64, Matrix{Float64}}:\n 1.5 ⋅ ⋅\n 0.2 1.8 ⋅\n 0.1 0.3 1.7",
        "% steps\nH = [1.5, 0, 0; ...\n 0.2, 1.8, 0; ...\n 0.1 0.3 1.7];",
        ">> H\n\nH =\n\n 1.5000 0 0\n 0.2000 1.8000 0\n 0.1000 0.3000 1.7000\n",
        "import numpy as np\nH = np.array([\n [1.5, 0, 0], # first\n [1/5, 1.8, 0],\n [0.1, 0.3, 1.7],\n])",
        "[[1.5 0.  0. ]\n [0.2 1.8 0. ]\n [0.1 0.3 1.7]]",
        "{\"n\": 3, \"H\": [[1.5], [0.2, 1.8], [0.1, 0.3, 1.7]]}",
        "1.5\n0.2 1.8\n0.1 0.3 1.7",
        "1,5;0;0\n0,2;1,8;0\n0,1;0,3;1,7",
        ",0,1,2\n0,1.5,0,0\n1,0.2,1.8,0\n2,0.1,0.3,1.7",
        "0,1,2\n1.5,0,0\n0.2,1.8,0\n0.1,0.3,1.7",
        "  [,1] [,2] [,3]\n[1,] 1.5 0.0 0.0\n[2,] 0.2 1.8 0.0\n[3,] 0.1 0.3 1.7",
        "\\begin{bmatrix}\n1.5 & & \\\\\n0.2 & 1.8 & \\\\\n0.1 & 0.3 & 1.7\n\\end{bmatrix}"
      })
  void aTableIsAMatrixAndNoSchedule(String text) throws IOException {
    String path = file(text);
    assertEquals(MATRIX, read("matrix:" + path));
    assertRefused(path, "matrix:FILE");
  }

  @ParameterizedTest
  @ValueSource(strings = {"matrix.mat", "matrix.npy", "matrix.xlsx"})
  void readsBinaryFiles(String name) {
    assertEquals(MATRIX, read("matrix:" + SAMPLES + name));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          [1.5 0.2; 0 1.8]        | transpose it
          [1.5 0; 0.2 1.8]'       | transposed
          [1.5; 2; 1.5]           | 3 by 1
          [[1.5], [0.2], [1,2,3]] | (2, 2) is missing
          [1.5 0; NaN 1.8]        | line 1
          [1.5 0; a 1.8]          | 'a' has no value
          """)
  void namesWhatIsWrongWithATable(String text, String cause) throws IOException {
    assertRefused("matrix:" + file(text), cause);
  }

  @Test
  void aFactorMultipliesEveryEntry() throws IOException {
    String path = file("[1 0; 0.25 2]");
    StepMatrix doubled = StepMatrix.of(new double[][] {{2}, {0.5, 4}});
    assertEquals(doubled, read("2*matrix:" + path));
    assertEquals(doubled, read("matrix:" + path + "*2"));
    assertFalse(ScheduleSpec.parse("2*matrix:" + path).hasProx());
  }

  @ParameterizedTest
  @EnumSource(Momentum.class)
  void aMethodFileReadsBackExactly(Momentum named) throws IOException {
    Schedule method = Schedules.of(named, 6);
    assertEquals(Coefficients.of(method), read(file(MethodFile.text(method))));
  }

  @Test
  void filesOfVersionOneOpen() {
    assertEquals(Coefficients.of(Schedules.of(Momentum.FISTA, 3)), read(SAMPLES + "v1-fista.json"));
    assertEquals(Coefficients.of(Schedules.of(Momentum.OGM, 3)), read(SAMPLES + "v1-ogm.json"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "format_version": 1 | "format_version": 2 | version 1
          "n": 3              | "n": 4              | 3 rows
          "a": [1.0           | "a": [1.1           | momentum_form
          "subgradients"      | "others"            | others
          """)
  void aDamagedMethodFileIsRefused(String from, String to, String cause) throws IOException {
    assertRefused(
        file(Files.readString(Path.of(SAMPLES, "v1-fista.json")).replace(from, to)), cause);
  }

  @Test
  void theMomentumFormIsTheOneThatWasRun() {
    Map<String, double[]> weights =
        MomentumForm.of(Coefficients.of(Schedules.momentum(4, 1.2, 0.5, 0.25)).tables())
            .orElseThrow()
            .weights();
    assertEquals(List.of("a", "b", "c"), List.copyOf(weights.keySet()));
    assertArrayEquals(new double[] {0, 0.5, 0.5, 0.5}, weights.get("b"), 1e-15);
    assertArrayEquals(new double[] {0, 0.25, 0.25, 0.25}, weights.get("c"), 1e-15);
    Map<String, double[]> ogm =
        MomentumForm.of(Coefficients.of(Schedules.of(Momentum.OGM, 5)).tables())
            .orElseThrow()
            .weights();
    assertArrayEquals(ogm.get("b"), ogm.get("d"));
    double[][] full = {{1}, {0.5, 1}, {0.25, 0.5, 1}, {0.9, 0.1, 0.3, 1}};
    assertTrue(MomentumForm.of(StepMatrix.of(full).tables()).isEmpty());
  }
}
