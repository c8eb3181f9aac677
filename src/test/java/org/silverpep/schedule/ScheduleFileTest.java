package org.silverpep.schedule;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.silverpep.internal.input.steps.ScheduleFile;
import org.silverpep.internal.io.Input;

class ScheduleFileTest {
  private static final double[] STEPS = {1.5, 4.9, 1.5};

  @TempDir Path directory;

  private static double[] read(Path file, String column) {
    return ScheduleSpec.parse(file.toString(), column)
        .resolve(OptionalInt.empty(), 0, Map.of())
        .steps();
  }

  private double[] read(String text, String column) throws IOException {
    return read(Files.writeString(directory.resolve("steps.txt"), text), column);
  }

  private void assertRefused(String text, String expected) {
    String message =
        assertThrows(IllegalArgumentException.class, () -> read(text, null), text).getMessage();
    assertTrue(message.contains(expected), message);
  }

  @Test
  void readsWhatElevenToolsSave() throws IOException {
    try (Stream<Path> all = Files.list(Path.of("src/test/resources/inputs"))) {
      List<Path> files = all.filter(file -> !file.endsWith(".gitattributes")).toList();
      assertEquals(11, files.size());
      files.forEach(file -> assertArrayEquals(STEPS, read(file, null), file.toString()));
    }
  }

  static List<String> spellings() {
    return List.of(
        "t,step\n0,1.5\n1,4.9\n2,1.5\n",
        "# silver, n = 3\nt  step\n0   1.5\n1   4.9\n2   1.5\n# a note, 2^k\n",
        "schedule,n,rate,steps\n\"1.5,4.9,1.5\",3,0.48,1.5 4.9 1.5\n",
        "schedule,n,steps,method,lower\nsilver,3,1.5 4.9 1.5,proximal,\n",
        "[{\"schedule\": \"a # b\", \"x\": {\"steps\": [9]}, \"Steps\": [1.5, 4.9, \"3/2\"]}]",
        "1.5, 4.9, 1.5",
        "```json\n{\"steps\": [1.5, 4.9, 1.5]}\n```",
        "1,5;4,9;1,5",
        "1,5 4,9 1,5",
        "\"1,5\"\n\"4,9\"\n\"1,5\"",
        "Run 7 of 2024\r\rSTEP SIZE\r1.5\r\r4.9 # long\r1.5",
        "Exported,2024\nt,alpha\n1,1.5\n2,4.9\n3,1.5",
        "sep=;\nname;h\nfirst;1,5\nsecond;4,9\nthird;1,5",
        ",0\n0,1.5\n1,4.9\n2,1.5",
        "\"\",\"x\"\n\"1\",1.5\n\"2\",4.9\n\"3\",1.5",
        "0    1.5\n1    4.9\n2    1.5\ndtype: float64",
        "[1] 1.5 4.9 1.5",
        "h <- c(1.5, 4.9, 1.5)",
        "h =\n\n    1.5000    4.9000    1.5000\n",
        "import numpy as np\nh = np.array([[1.5], [4.9], [1.5]], dtype=float)",
        "[1.5 4.9 1.5]'; % MATLAB",
        "| t | step |\n|---|---|\n| 0 | 1.5 |\n| 1 | 4.9 |\n| 2 | 1.5 |",
        "sqrt(2.25)\n49/10\n3/2");
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void readsOtherSpellings(String text) throws IOException {
    assertArrayEquals(STEPS, read(text, null));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "X-UTF-32LE-BOM", "Cp1252"})
  void readsAnyEncoding(String charset) throws IOException {
    byte[] bytes = "t;Größe\r\n0;1,5\r\n1;4,9\r\n2;1,5\r\n".getBytes(Charset.forName(charset));
    assertArrayEquals(STEPS, read(Files.write(directory.resolve("a.csv"), bytes), "größe"));
  }

  @Test
  void columnSettlesAmbiguity() throws IOException {
    assertRefused("t,a,b\n0,1.5,2\n1,4.9,2\n2,1.5,2", "'a' or 'b'; choose one with --column");
    assertArrayEquals(STEPS, read("t,a,b\n0,1.5,2\n1,4.9,2\n2,1.5,2", "A"));
    assertRefused("1,5\n4,9\n1,5", "--column line");
    assertRefused("1,5\n2,5\n3,5", "decimal comma");
    assertRefused("1,5\n2\n1,5", "decimal comma");
    assertRefused("1,5\n2,5\n3", "decimal comma");
    assertArrayEquals(STEPS, read("Stepsize\n1,5\n4,9\n1,5", "line"));
    assertArrayEquals(new double[] {5, 9, 5}, read("1,5\n4,9\n1,5", "2"));
  }

  @Test
  void wholeStepsAreNotAnIndex() throws IOException {
    assertArrayEquals(new double[] {1, 2, 3}, read("t,step\n0,1\n1,2\n2,3", null));
    assertArrayEquals(new double[] {1, 2, 3}, read("1\n2\n3", null));
    assertArrayEquals(new double[] {1}, read("t  step\n0  1", null));
    assertArrayEquals(new double[] {1}, read("schedule,n,rate,steps\nconstant,1,0.25,1", null));
    assertRefused("step,loss\n1,0.5\n2,0.4\n3,0.3", "--column");
  }

  @Test
  void neverDropsOrInventsAStep() {
    assertRefused("1.5x\n4.9\n1.5", "line 1");
    assertRefused("NaN\n4.9\n1.5", "line 1");
    assertRefused("1.5\n#DIV/0!\n1.5", "line 2");
    assertRefused("1.5\noops\n1.5", "line 2");
    assertRefused("t,step\n0,oops\n1,4.9\n2,1.5", "line 2");
    assertRefused("t,step\n0,1.5\n1,\n2,1.5", "line 3");
    assertRefused("t,step\n0,1.5\n2,4.9\n1,1.5", "line 3");
    assertRefused("t,step\n0,1,5\n1,4,9", "line 2");
    assertRefused("t,step\n0,1.5\n1,4.9\nTotal,6.4", "line 4");
    assertRefused("t\tstep\n0\t1,234\n1\t2", "thousands");
    assertRefused("[1.5,\n-4.9]", "line 2");
    assertRefused("[1 1.5; 2 4.9]", "it is a matrix");
    assertRefused("[[0, 1.5], [1, 4.9]]", "flat list");
    assertRefused("[1.5, ..., 1.5]", "line 1");
    assertRefused("1.0e+03 *\n0.0015 0.0049", "line 1");
    assertRefused("[{\"steps\": [1]},\n{\"steps\": [2]}]", "line 2");
    assertRefused("{\"steps\": [1.5, 4.9", "not valid JSON");
    assertRefused("# nothing\n", "empty");
  }

  @Test
  void refusesPastTheLimits() throws IOException {
    assertRefused("[".repeat(50_000) + "1" + "]".repeat(50_000), "limit of 32");
    assertRefused("{\"a\":".repeat(50_000), "limit of 32");
    assertRefused("1\n".repeat(5_000_000), "limit");
    Path large = directory.resolve("large.txt");
    try (RandomAccessFile file = new RandomAccessFile(large.toFile(), "rw")) {
      file.setLength(65L << 20);
    }
    assertTrue(
        assertThrows(IllegalArgumentException.class, () -> read(large, null))
            .getMessage()
            .contains("64 MiB"));
  }

  @Test
  void randomTablesReadBackExactly() throws IOException {
    Random random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      double[] steps = random.doubles(2 + random.nextInt(6), 1e-4, 50).toArray();
      String delimiter = List.of(",", ";", "\t", "   ").get(random.nextInt(4));
      char point = !delimiter.equals(",") && random.nextBoolean() ? ',' : '.';
      int first = random.nextInt(2);
      StringBuilder text = new StringBuilder(random.nextBoolean() ? "Steps of run 12\n\n" : "");
      text.append(random.nextBoolean() ? "Iter" + delimiter + "Alpha\n" : "");
      for (int t = 0; t < steps.length; t++) {
        text.append(first + t).append(delimiter);
        text.append(Double.toString(steps[t]).replace('.', point));
        text.append(List.of("\n", "\r\n", "\n\n", "\n# 1,2\n").get(random.nextInt(4)));
      }
      assertArrayEquals(steps, read(text.toString(), null), text.toString());
    }
  }

  @Test
  void damagedFilesGiveStepsOrOneLine() {
    Random random = new Random(2);
    String alphabet = "0123456789.,;\t\n \"'[]{}()#%|-+e:=/x";
    for (int trial = 0; trial < 10_000; trial++) {
      StringBuilder text = new StringBuilder(spellings().get(trial % spellings().size()));
      for (int edit = random.nextInt(4); edit >= 0; edit--) {
        int at = random.nextInt(text.length() + 1);
        char c = alphabet.charAt(random.nextInt(alphabet.length()));
        text.replace(at, at + random.nextInt(3), random.nextBoolean() ? "" : String.valueOf(c));
      }
      try {
        Input input = new Input("f", text.toString().getBytes(StandardCharsets.UTF_8), null);
        assertTrue(ScheduleFile.read(input, null, null, false).steps().size() > 0);
      } catch (IllegalArgumentException e) {
        assertEquals(IllegalArgumentException.class, e.getClass(), text.toString());
        assertFalse(e.getMessage().contains("\n"), text.toString());
      }
    }
  }
}
