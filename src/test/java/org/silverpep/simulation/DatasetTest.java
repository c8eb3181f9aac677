package org.silverpep.simulation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DatasetTest {
  @TempDir Path directory;

  /** Writes text in which a tilde ends a line. */
  private Path save(String text, String charset, String lineEnd) throws IOException {
    return Files.write(
        directory.resolve("data"), text.replace("~", lineEnd).getBytes(Charset.forName(charset)));
  }

  private Path save(String text) throws IOException {
    return save(text, "UTF-8", "\n");
  }

  private static void assertSample(Dataset data) {
    assertEquals(2, data.columns());
    assertArrayEquals(new double[] {1, 0, 1}, data.targets());
    double[] expected = {1.5 - 2000, 4000, 2.25};
    for (int i = 0; i < 3; i++) {
      assertEquals(expected[i], data.features().rowTimes(i, new double[] {1, 1000}));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a,b,y~1.5,-2,1~0,4,0~2.25,0,1~",
        "Größen 2024~~a;b;TARGET~1,5;-2;1~;;~0;4;0~2,25;0;1",
        "# made today~,a,b,y~7,1.5,-2,1~2,0,4,0 # odd~5,2.25,0,1",
        "\"\",\"a\",\"b\",\"label\"~\"1\",1.5,-2,\"Yes\"~\"2\",0,4,\"no\"~\"3\",2.25,0,\"YES\"",
        "row\ty\ta\tb~1\t1\t1.5\t-2~2\t0\t0\t4~3\t1\t2.25\t0",
        "a,,b,y~1.5,,-2,1~0,,4,0~2.25,,0,1",
        "# a,b,y~1.5,-2,1~0,4,0~2.25,0,1",
        "% run 3~% a b y~1.5 -2 1~0 4 0~2.25 0 1",
        "#,a,b,y~1,1.5,-2,1~2,0,4,0~3,2.25,0,1",
        "#a\tb\ty~1.5\t-2\t1~0\t4\t0~2.25\t0\t1",
        "a,PatientID,b,y~1.5,907,-2,1~0,12,4,0~2.25,400,0,1",
        "run id,a,b,y~run #1,1.5,-2,1~run #2,0,4,0~run #3,2.25,0,1",
        ",Unnamed: 0,a,b,y~0,4,1.5,-2,1~1,9,0,4,0~2,7,2.25,0,1",
        "a b y~ann 1.5 -2 1~bob 0 4 0~cy 2.25 0 1",
        "a,b,y~7,1.5,-2,1~3,0,4,0~5,2.25,0,1",
        "class a b~yes 1.5 -2~no 0 4~yes 2.25 0",
        "+1 1:1.5 2:-2~0 2:4~1 1:2.25~",
        "# größe~1 qid:3 999999999:-2 0:1.5 # x~~0\t999999999:4e0 5:0~1 0:2.25 "
      })
  void readsTheSampleHoweverItIsSaved(String text) throws IOException {
    for (String charset : List.of("UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252")) {
      assertSample(Dataset.read(save(text, charset, "\r\n"), null, null));
    }
    assertSample(Dataset.read(save("\uFEFF" + text), null, null));
  }

  @Test
  void flagsSettleWhatIsAmbiguous() throws IOException {
    Path file = save("1,1.5,-2,1~2,0,4,0~3,2.25,0,1");
    assertSample(Dataset.read(file, "4", List.of("1")));
    assertEquals(3, Dataset.read(file, "4", List.of()).columns());
    assertSample(
        Dataset.read(save("a,who,b,z~1.5,p,-2,1~0,q,4,0~2.25,r,0,1"), "Z", List.of("who")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a,b,c~5,2,3~4,5,6 | give --target",
        "a,y,label~5,2,3~4,5,6 | give --target",
        "a,b,y~1,2,3~2,5,6~3,1,1 | --ignore none",
        "Sample No,a,y~17,2,3~12,5,6~40,1,1 | --ignore 'Sample No'",
        "a,k,y~5,1,3~4,2,6~7,3,1~1,4,1~2,5,9 | column 'k' looks like row numbers",
        "a,b,y~5,2,3~4,5,6~1,1,1~10,8,10 | line 5 is a total",
        "id,a,y~,10,10~p,5,3~q,4,6~r,1,1 | line 2 is a total",
        ",a,y~0,5,3~1,4,6~mean,4.5,4.5 | line 4 is a total",
        "name,a,y~p,5,3~q,4,6~Summe,9,9 | line 4 is a total",
        "# a and b~5,2,3,1~4,5,6,1 | line 1 as a comment",
        "a,b,y~5,2,3~...,...,...~4,5,6 | cut short",
        "a,b,y~5,2,3~4,NA,6 | column 'b': there is a missing value",
        "a,%,y~5,2,3~4,x,6 | column '%'",
        "a,b,y~5,,3~4,5,6 | line 2",
        "a,b,y~5,oops,3~4,5,6 | line 2",
        "a,b,y~5,2,3~4,NaN,6 | line 3",
        "a,b,y~5,2,3~4,5 | line 3",
        "a,b,y~5,2,3~4,5,6,7 | line 3",
        "a,b,y~5,2,3~4,1e99,6 | limit",
        "a;b;y~1.234;2,5;3~4.100;5;6 | thousands",
        "0,1,2~5,2,3~4,5,6 | header or data",
        "1,5~4,9 | decimals or columns",
        "a,y~0,1~0,2~0,3 | every feature is zero",
        "1 1:2~0 1:2 1:3 | line 2: index 1 comes twice",
        "1 1:2~0 1:2,5 | line 2",
        "1 1:2~2:5 | line 2",
        "1 1:2~0 -1:2 | line 2"
      })
  void refusesWithTheCause(String text, String cause) throws IOException {
    Path file = save(text);
    Exception error =
        assertThrows(IllegalArgumentException.class, () -> Dataset.read(file, null, null));
    assertTrue(error.getMessage().contains(cause), error.getMessage());
  }

  @Test
  void ignoringAColumnBringsNoIndexBack() throws IOException {
    Path file = save("id,a,who,b,y~4,1.5,p,-2,1~9,0,q,4,0~5,2.25,r,0,1");
    Dataset data = Dataset.read(file, null, List.of("who"));
    assertSample(data);
    assertTrue(data.notes().contains("column 'id' is left out as an index or an id"));
    assertEquals(3, Dataset.read(file, null, List.of("none", "who")).columns());
  }

  @Test
  void aFeatureThatRisesLikeIdsIsNoted() throws IOException {
    Path file = save("year,y~2001,1~2003,5~2004,2~2007,3~2011,9");
    assertTrue(Dataset.read(file, null, null).notes().toString().contains("rises as ids do"));
  }

  @Test
  void damagedFilesGiveDataOrOneLine() throws IOException {
    Random random = new Random(1);
    String alphabet = "~~,,;: \t\"#-.e019ay|";
    for (int trial = 0; trial < 2000; trial++) {
      StringBuilder text =
          new StringBuilder(trial % 2 == 0 ? "a,b,y~1.5,-2,1~0,4,0~" : "1 1:1.5 2:-2~0 2:4~");
      for (int edit = random.nextInt(4); edit >= 0; edit--) {
        int at = random.nextInt(text.length());
        char inserted = alphabet.charAt(random.nextInt(alphabet.length()));
        text.replace(at, at + random.nextInt(3), String.valueOf(inserted));
      }
      try {
        Dataset data = Dataset.read(save(text.toString()), null, null);
        assertEquals(data.rows(), data.targets().length, text.toString());
      } catch (IllegalArgumentException e) {
        assertEquals(1, e.getMessage().lines().count(), text.toString());
      }
    }
  }
}
