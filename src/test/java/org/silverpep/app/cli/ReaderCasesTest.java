package org.silverpep.app.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/** Files as users' tools write them, through the command line. */
class ReaderCasesTest {
  private static final String FILES = "src/test/resources/readers/";
  private static final String LASSO = "simulate constant -n 3 --problem lasso";

  @ParameterizedTest
  @CsvFileSource(files = FILES + "cases/expected.csv", numLinesToSkip = 1)
  void textFiles(String file, String command, String expected) throws IOException {
    check("cases/" + file, command, expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          cases/long-format.csv          | --column long    | 1.5 4.9 1.5
          cases/long-format.csv          | --column step    | refuse: none is named 'step'
          cases/long-format-no-index.csv | --column plain   | 1 1 1
          cases/named-lists.jl           | --column h_3     | 1.5 4.9 1.5
          cases/named-lists-dict.txt     | --column short   | 1.4 1.9
          binary/row-big-endian.npy      |                  | 1.5 4.9 1.5
          binary/single.npy              |                  | 1.5 2.25
          binary/half.npy                |                  | 1.5 2.25
          binary/whole.npy               |                  | 1 200
          binary/fortran.npy             |                  | 1.5 4.9 1.5
          binary/records.npy             |                  | 1.5 4.9 1.5
          binary/nan.npy                 |                  | refuse: row 2: there is a missing value
          binary/complex.npy             |                  | refuse: not a real number
          binary/pickled.npy             |                  | refuse: pickled
          binary/cube.npy                |                  | refuse: 3 dimensions
          binary/two.npz                 |                  | refuse: 'long' and 'short'
          binary/two.npz                 | --column short   | 1.4 1.9
          binary/one.mat                 |                  | 1.5 4.9 1.5
          binary/two.mat                 |                  | refuse: 's.long' and 's.short'
          binary/two.mat                 | --column long    | 1.5 4.9 1.5
          binary/v4.mat                  |                  | refuse: -v7
          binary/two.xlsx                |                  | refuse: 'long' and 'short'
          binary/two.xlsx                | --column long    | 1.5 4.9 1.5
          binary/two.xlsx                | --column long:C  | 1.5 4.9 1.5
          binary/two.xlsx                | --column short   | refuse: 'short:COLUMN'
          binary/two.xlsx                | --column short:a | 1.4 1.9
          binary/formula.xlsx            |                  | 1.5 4.9 1.5
          binary/nan.xlsx                |                  | refuse: row 3: there is a missing value
          binary/date.xlsx               |                  | refuse: 2024-05-01 (a date)
          binary/total.xlsx              |                  | refuse: row 4: this row is a summary
          binary/error.xlsx              |                  | refuse: row 2: '#DIV/0!'
          """)
  void schedules(String file, String flags, String expected) throws IOException {
    check(file, flags == null ? "schedule" : "schedule " + flags, expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          cases/data-r-saved-twice.csv | --ignore X | same as data-clean.csv
          binary/data.xlsx             |            | same as data-clean.csv
          binary/data.npy              | --target 3 | same as data-clean.csv
          binary/data.npz              |            | same as data-clean.csv
          binary/data.mat              |            | same as data-clean.csv
          binary/data-uneven.mat       |            | refuse: 'w' has 2
          binary/data-uneven.mat       | --ignore w | same as data-clean.csv
          """)
  void data(String file, String flags, String expected) throws IOException {
    check(file, flags == null ? LASSO : LASSO + " " + flags, expected);
  }

  private static void check(String file, String command, String expected) throws IOException {
    boolean data = command.startsWith("simulate");
    Run run = Run.pep(command + (data ? " --data " : " ") + FILES + file + " --format json");
    if (expected.startsWith("refuse: ")) {
      assertEquals(2, run.status(), run.out());
      assertTrue(run.err().contains(expected.substring("refuse: ".length())), run.err());
      return;
    }
    assertEquals(0, run.status(), run.err());
    if (data) {
      String twin = expected.substring("same as ".length());
      JsonNode clean = Run.pep(LASSO + " --format json --data " + FILES + "cases/" + twin).json();
      for (String field : List.of("L", "R", "optimum", "ratio")) {
        assertTrue(clean.findValue(field).isNumber(), field);
        assertEquals(clean.findValue(field), run.json().findValue(field), field);
      }
    } else {
      assertArrayEquals(
          Arrays.stream(expected.split(" ", -1)).mapToDouble(Double::parseDouble).toArray(),
          run.json().get("steps").valueStream().mapToDouble(JsonNode::asDouble).toArray());
    }
  }
}
