package org.silverpep.app.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.silverpep.schedule.ScheduleSpec;

/** Workbooks, arrays, tables of results and logs: the steps or the refusal, and what is said. */
class SavedFilesTest {
  private static final String FILES = "src/test/resources/readers/saved/";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          uncalculated-step.xlsx |                       |                 | row 3: the formula '=A2*2' was never calculated
          given-value.xlsx       |                       | 1.5 3           | header
          constant-formula.xlsx  |                       | 1.5 2           | header
          east-asian-date.xlsx   |                       |                 | row 3: '2026-04-09 (a date)'
          era-date.xlsx          |                       |                 | is a date
          number-formats.xlsx    |                       | 1.5 2.5 3.5 4.5 |
          iso-dates.xlsx         | --column step         | 1.5 4.9 1.5     | 'step'
          iso-dates.xlsx         | --column saved        |                 | '2026-03-01 (a date)'
          no-styles.xlsx         |                       | 1.5 4.9 1.5     |
          hidden-row.xlsx        |                       | 1.5 4.9 7 1.5   | row 4 is hidden
          hidden-sheet.xlsx      | --column Sheet1       | 1.5 2           | column 'B' is hidden
          hidden-sheet.xlsx      | --column old          | 3 4             | the sheet 'old' is hidden
          far-column.xlsx        |                       |                 | column XFD it is larger than the limit
          with-settings.npz      | --column steps        | 1.5 4.9 1.5     | skipped 'settings' and 'saved'
          with-settings.npz      | --column settings     |                 | pickled
          beside-large.npz       | --column steps        | 1.5 4.9 1.5     | 'cube', 'none' and 'z'
          beside-large.npz       |                       |                 | 'weights' and 'steps'
          beside-large.npz       | --column weights      |                 | larger than the limit
          padded-record.npy      | --column step         | 1.5 4.9 1.5     | 'step'
          text-record.npy        |                       | 1.5 4.9         | skipped 'name'
          array-record.npy       | --row 2               | 1.4 2.4 1.5     | 'h[0]' to 'h[2]'
          list-in-a-cell.csv     |                       |                 | it holds four schedules
          list-in-a-cell.csv     | --row last            | 1.4 2.4 1.5     | data row 4 of 4
          list-in-a-cell.csv     | --row=1               | 1 1             | data row 1 of 4
          list-in-a-cell.csv     | --row 5               |                 | has 4 rows
          list-in-a-cell.csv     | --row 0               |                 | a number from 1, or last
          list-in-a-cell.xlsx    | --row 2               | 1.4 1.9         | column 'steps'
          steps-across-a-log.csv |                       |                 | give --row
          steps-across-a-log.csv | --row last            | 1.4 2.4 1.5     | the columns 't0' to 't2'
          wrapped-cell.csv       |                       |                 | it holds two schedules
          step-matrix.jl         |                       |                 | matrix:FILE
          step-matrix.jl         | --row 3               | 0.1 0.3 1.7     | data row 3 of 3
          step-matrix.npy        |                       |                 | matrix:FILE
          """)
  void files(String file, String flags, String steps, String said) throws IOException {
    check(FILES + file, flags, steps, said);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          run,lr~a,"(1, 2.5)"~b,"(3, 4)"             | --row 1            | 1 2.5   | 'lr'
          run,loss,lr~a,0.2,[1. 2.5]~b,0.1,[3. 4.]   |                    |         | two schedules
          run,loss,lr~a,0.2,[1. 2.5]~b,0.1,[3. 4.]   | --column b         | 3 4     | skipped 'a'
          run,lr,b~a,"[1, 2]","[0.9, 0.9]"           | --row 1            |         | column 'lr' or column 'b'
          n,why,lr~1,"a ""b""~c","[1, 2]"~2,d,"[3, 4]" | --row 2 | 3 4 | data row 2 of 2
          t,step,why~0,1.5,"~1,2.5,"~2,3.5,x                 |                    | 1.5 2.5 3.5 |
          run,steps~a,"[1, 2]"~b,                    | --row last         |         | missing value
          t,step,shape~0,1.5,"[2, 3]"~1,2.5,"[2, 3]" |                    | 1.5 2.5 | 'step'
          i,a1,b1,a2,b2~0,1,2,3,4                    | --row 1            |         | choose with --column
          i,a1,b1,a2,b2~0,1,2,3,4                    | --row 1 --column b | 2 4     | 'b1' to 'b2'
          i,h_10,h_8,h_9~0,3,1,2                     | --row 1            | 1 2 3   | in the order of their numbers
          i,t0,t1,t3~0,1,2,3                         | --row 1            | 1 2 3   | gaps
          n,t0,t1,t2~2,1,2,~3,1,2,3                  | --row 1            | 1 2     | empty from 't2'
          n,t0,t1,t2~2,1,,3~3,1,2,3                  | --row 1            |         | missing value
          loss,0,1~0.3,1,2~0.2,3,4                   | --row 1            | 1 2     | data row 1 of 2
          it;t0;t1~0;1,5;2,5~10;1,25;3               | --row last         | 1.25 3  | 't0' to 't1'
          loss,t0,t1~0.3,1.5,2                       |                    | 1.5 2   | 't0' to 't1'
          1.5 2~3.5 4                                | --row 2            | 3.5 4   | data row 2
          1.5~2~3                                    | --row 2            |         | leave out --row
          {"h": [1, 2]}~{"h": [3, 4]}                | --row last         | 3 4     | data row 2
          {"t0": 1, "t1": 2}~{"t0": 3, "t1": 4}      | --row 1            | 1 2     | 't0' to 't1'
          {"H": [[1.5, 0], [0.2, 1.8]]}              |                    |         | matrix:FILE
          np.array([[1.5, 0], [0.2, 1]], dtype=float) |                   |         | matrix:FILE
          H = [1.5, 0; 0.2, 1.8];                    |                    |         | matrix:FILE
          H = [1.5 0~0.2 1.8]                        | --any-sign         |         | matrix:FILE
          [[1.5], [0.2, 1.8]]                        |                    |         | matrix:FILE
          1.5,0,0~0.2,1.8,0~0.1,0.3,1.7              |                    |         | matrix:FILE
          [1.5 2~3 4]                                |                    | 1.5 2 3 4 |
          [1.5,~2, 3]                                |                    | 1.5 2 3 |
          [1 + 2; 3 + 4]                             |                    | 3 7     |
          """)
  void texts(String text, String flags, String steps, String said) throws IOException {
    check(
        Files.writeString(folder.resolve("f.txt"), text.replace('~', '\n') + "\n").toString(),
        flags,
        steps,
        said);
  }

  private static void check(String file, String flags, String steps, String said)
      throws IOException {
    Run run = Run.pep("schedule " + file + " --format=json" + (flags == null ? "" : " " + flags));
    assertEquals(steps == null ? 2 : 0, run.status(), run.out() + run.err());
    if (steps != null) {
      assertArrayEquals(
          Arrays.stream(steps.split(" ", -1)).mapToDouble(Double::parseDouble).toArray(),
          run.json().get("steps").valueStream().mapToDouble(JsonNode::asDouble).toArray());
    }
    assertTrue(said == null || (run.out() + run.err()).contains(said), run.out() + run.err());
  }

  @Test
  void formulasThatWereNeverCalculatedAreNoData() {
    for (String target : new String[] {"out", "1"}) {
      Run run =
          Run.pep(
              "simulate silver -n 3 --problem lasso --target "
                  + target
                  + " --data "
                  + FILES
                  + "uncalculated.xlsx");
      assertEquals(2, run.status(), run.out());
      assertTrue(run.err().contains("'=2*A2+B2' was never calculated"), run.err());
    }
  }

  @Test
  void aListThatNumPyWrappedInItsCellIsWhole() {
    double[] steps = new double[30];
    Arrays.fill(steps, 1.75);
    assertArrayEquals(steps, read(FILES + "wrapped-cell.csv", "last"));
  }

  @Test
  void everyRowIsReadWhicheverOtherCellsAreEmpty() throws IOException {
    Random random = new Random(1);
    for (int trial = 0; trial < 100; trial++) {
      double[][] schedules = new double[1 + random.nextInt(4)][];
      StringBuilder text = new StringBuilder("name,loss,steps,source,seed\n");
      for (int r = 0; r < schedules.length; r++) {
        schedules[r] = random.doubles(1 + random.nextInt(4), 0.5, 9).toArray();
        text.append(random.nextBoolean() ? "a," : "b,").append(random.nextBoolean() ? "0.1" : "");
        text.append(",\"").append(Arrays.toString(schedules[r])).append("\",");
        text.append(random.nextBoolean() ? "log," : ",")
            .append(random.nextBoolean() ? "7\n" : "\n");
      }
      String file = Files.writeString(folder.resolve("results.csv"), text).toString();
      for (int r = 0; r < schedules.length; r++) {
        assertArrayEquals(schedules[r], read(file, Integer.toString(r + 1)), text.toString());
      }
    }
  }

  private static double[] read(String file, String row) {
    return ScheduleSpec.parse(file, null, row).resolve(OptionalInt.empty(), 0, Map.of()).steps();
  }
}
