package org.silverpep.search;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.concurrent.CountDownLatch;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.silverpep.analysis.Method;
import org.silverpep.analysis.Setting;
import org.silverpep.schedule.ScheduleSpec;
import org.silverpep.schedule.Schedules;

class SweepTest {
  private static final Sweep SWEEP =
      Sweep.of(p -> Schedules.of(p.get("a"), p.get("b")))
          .over(Parameter.range("a", 0, 1, 0.5))
          .over(Parameter.of("b", 1, 0.25));

  @TempDir Path folder;

  private Path file(String name, Sweep sweep) {
    Path file = folder.resolve(name);
    sweep.run(file, row -> {});
    return file;
  }

  private static void assertRefused(String words, Executable action) {
    String message = assertThrows(IllegalArgumentException.class, action).getMessage();
    assertTrue(message.contains(words), message);
  }

  @Test
  void givesEveryPointARowInTheOrderOfTheGrid() {
    List<SweepRow> rows = new ArrayList<>();
    SweepSummary summary = SWEEP.run(rows::add);
    assertEquals(List.of(0, 1, 2, 3, 4, 5), rows.stream().map(SweepRow::point).toList());
    assertEquals(SweepRow.State.INVALID, rows.get(1).state());
    assertTrue(rows.get(1).note().contains("positive"));
    for (SweepRow row : rows.subList(2, 6)) {
      assertEquals(
          0.25 / (row.parameters().get("a") + row.parameters().get("b")), row.upper(), 1e-7);
    }
    assertEquals(Map.of("a", 1.0, "b", 1.0), summary.best().orElseThrow().parameters());
    assertEquals(4, summary.count(SweepRow.State.OPTIMAL));
  }

  @Test
  void aPointThatThrowsFailsAlone() throws IOException {
    Sweep sweep =
        Sweep.of(
                p -> {
                  if (p.get("a") == 1) {
                    throw new IllegalStateException("two\nlines, \"quoted\"");
                  }
                  throw new IllegalArgumentException("=1+1");
                })
            .over(Parameter.of("a", 1, 2));
    assertTrue(Files.readString(file("f.csv", sweep)).contains(",invalid,'=1+1,1,"));
    assertEquals(1, sweep.run(folder.resolve("f.csv"), row -> {}).count(SweepRow.State.FAILED));
  }

  @Test
  void rangesAreDecimalAndIncludeTheirEnd() {
    Parameter hundredths = Parameter.range("a", 1, 2, 0.01);
    assertEquals(101, hundredths.size());
    assertEquals(1.07, hundredths.value(7));
    assertEquals(1, Parameter.range("a", 0, 1, 1 / 3.0).value(3));
    assertEquals(3, Parameter.range("a", 0, 1, 0.4).size());
    assertRefused("at most", () -> Parameter.range("a", 0, 1, 1e-9));
    assertRefused("at most", () -> SWEEP.over(Parameter.range("c", 1, 5e7, 1)));
  }

  @Test
  void resumesToTheSameBytesWhereverItWasCut() throws IOException {
    Sweep sweep = Sweep.of(p -> Schedules.of(p.get("a"))).over(Parameter.of("a", 1, -1, 2));
    byte[] whole = Files.readAllBytes(file("whole.csv", sweep));
    for (int length = 0; length <= whole.length; length++) {
      Files.write(folder.resolve("cut.csv"), Arrays.copyOf(whole, length));
      assertArrayEquals(whole, Files.readAllBytes(file("cut.csv", sweep)), "cut at " + length);
    }
  }

  @Test
  void keepsTheRowsThatItFindsAndSortsThem() throws IOException {
    Path file = file("f.csv", SWEEP);
    List<String> lines = Files.readAllLines(file);
    String marked = lines.get(6).replace("optimal", "near_optimal");
    Files.write(file, List.of(lines.get(0), marked, lines.get(2)));
    lines.set(6, marked);
    assertEquals(lines, Files.readAllLines(file("f.csv", SWEEP)));
  }

  /** The notes are those that release 0.1.0 stored. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "invalid,\"n = 2 needs about 9 MB of memory, and the limit is 8 MB; use fewer steps, or raise the JVM's -Xmx\"",
        "failed,java.lang.OutOfMemoryError: Java heap space"
      })
  void aRowThatLackedMemoryIsTriedAgainAndYieldsInAMerge(String outcome) throws IOException {
    Path whole = file("whole.csv", SWEEP);
    List<String> expected = Files.readAllLines(whole);
    List<String> lines = new ArrayList<>(expected);
    lines.set(3, "0.5,1,,,," + outcome + ",2,");
    Path starved = Files.write(folder.resolve("starved.csv"), lines);
    Path merged = folder.resolve("merged.csv");
    for (List<Path> files : List.of(List.of(starved, whole), List.of(whole, starved))) {
      SweepSummary summary = Sweep.merge(files, merged);
      assertEquals(expected, Files.readAllLines(merged));
      assertEquals(6, summary.rows());
      assertEquals(2, summary.count(SweepRow.State.INVALID) + summary.count(SweepRow.State.FAILED));
    }
    List<SweepRow> rows = new ArrayList<>();
    assertEquals(4, SWEEP.run(starved, rows::add).count(SweepRow.State.OPTIMAL));
    assertEquals(6, rows.size());
    assertEquals(expected, Files.readAllLines(starved));
  }

  @Test
  @Timeout(600) // Only ends a deadlock.
  void aSlowPointHoldsBackNoRow() throws Exception {
    CountDownLatch others = new CountDownLatch(1);
    Thread caller = Thread.currentThread();
    Path file = folder.resolve("f.csv");
    List<String> early = new ArrayList<>();
    Sweep.of(
            p -> {
              if (p.get("a") == 1 && !Thread.currentThread().equals(caller)) {
                assertDoesNotThrow(() -> others.await());
              }
              return Schedules.of(p.get("a"));
            })
        .over(Parameter.of("a", 1, 2, 3))
        .threads(2)
        .run(
            file,
            new Sweep.Listener() {
              @Override
              public void row(SweepRow row) {}

              @Override
              public void progress(int done, int points) {
                if (done == 2) {
                  early.addAll(assertDoesNotThrow(() -> Files.readAllLines(file)));
                  others.countDown();
                }
              }
            });
    assertEquals(3, early.size());
    assertEquals(early.subList(1, 3), Files.readAllLines(file).subList(2, 4));
  }

  @Test
  void refusesAFileThatIsNotItsOwnAndLeavesItAlone() throws IOException {
    Path file = file("f.csv", SWEEP);
    String before = Files.readString(file);
    assertRefused(
        "'method=proximal', not 'method=gd'",
        () -> file("f.csv", SWEEP.setting(Setting.DEFAULT.withMethod(Method.GD))));
    assertRefused("tol=", () -> file("f.csv", SWEEP.tolerance(1e-3)));
    assertRefused("shard=", () -> file("f.csv", SWEEP.shard(0, 2)));
    assertRefused(
        "steps=",
        () ->
            file(
                "f.csv",
                Sweep.of(p -> Schedules.of(p.get("b"), p.get("a")))
                    .over(Parameter.range("a", 0, 1, 0.5))
                    .over(Parameter.of("b", 1, 0.25))));
    assertEquals(before, Files.readString(file));
    for (String foreign :
        List.of(
            "thesis",
            "a,b\n1,2\n",
            before.replace(" v1;", " v2;"),
            before.replace("optimal", "great"))) {
      Files.writeString(file, foreign);
      assertRefused("f.csv: line ", () -> file("f.csv", SWEEP));
      assertEquals(foreign, Files.readString(file));
    }
  }

  @Test
  void shardsMergeToTheWholeSweep() throws IOException {
    List<Path> parts =
        IntStream.range(0, 7).mapToObj(i -> file(i + ".csv", SWEEP.shard(i, 7))).toList();
    Path merged = folder.resolve("merged.csv");
    String whole = Files.readString(file("whole.csv", SWEEP));
    assertEquals(6, Sweep.merge(parts, merged).rows());
    assertEquals(whole, Files.readString(merged));

    assertRefused("will not replace", () -> Sweep.merge(parts.subList(2, 7), merged));
    Files.delete(merged);
    assertEquals(List.of(0, 1), Sweep.merge(parts.subList(2, 7), merged).firstMissing());
    assertEquals(whole, Files.readString(file("merged.csv", SWEEP)));
  }

  @Test
  void mergeTakesAgreeingRowsOnceAndRefusesConflicts() throws IOException {
    Path whole = file("whole.csv", SWEEP);
    Path merged = folder.resolve("merged.csv");
    Path twice =
        Files.writeString(
            folder.resolve("twice.csv"),
            Files.readString(whole) + Files.readString(whole).split("\n", 2)[1]);
    Sweep.merge(List.of(twice, whole, whole), merged);
    assertEquals(Files.readString(whole), Files.readString(merged));
    Files.writeString(twice, Files.readString(whole).replace(",optimal", ",inaccurate"));
    assertRefused("at point 2", () -> Sweep.merge(List.of(whole, twice), merged));
    assertRefused(
        "other settings",
        () -> Sweep.merge(List.of(whole, file("loose.csv", SWEEP.tolerance(1e-3))), merged));
    assertEquals(Files.readString(whole), Files.readString(merged));
  }

  @Test
  void aLargeGridIsIndexedOnDisk() {
    Sweep sweep = Sweep.of(p -> Schedules.of(p.get("a"))).over(Parameter.range("a", 1, 2, 1e-6));
    SweepSummary summary =
        Sweep.merge(List.of(file("part.csv", sweep.shard(1, 400_000))), folder.resolve("all.csv"));
    assertEquals(3, summary.rows());
    assertEquals(1_000_001, summary.points());
  }

  @Test
  void theSampleOfVersionOneResumesAndMerges() throws IOException {
    Path sample = Path.of("src/test/resources/sweeps/version-1.csv");
    Path copy = Files.copy(sample, folder.resolve("copy.csv"));
    Sweep sweep =
        Sweep.of(ScheduleSpec.parse("constant:a"), OptionalInt.of(2))
            .over(Parameter.range("a", 0, 2, 0.5));
    assertEquals(1.5, sweep.run(copy, row -> {}).best().orElseThrow().parameters().get("a"));
    assertEquals(5, Sweep.merge(List.of(copy), copy).rows());
    assertEquals(Files.readAllLines(sample), Files.readAllLines(copy));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        ",,,,invalid,,0,|a has no value",
        "0,,,,optimal,,0,|no bracket",
        "0,,,,invalid,café,0,|not UTF-8"
      })
  void anEditedRowIsRefused(String row, String cause) throws IOException {
    String header = Files.readAllLines(Path.of("src/test/resources/sweeps/version-1.csv")).get(0);
    Path file =
        Files.write(
            folder.resolve("edited.csv"), List.of(header, row), StandardCharsets.ISO_8859_1);
    String message =
        assertThrows(IllegalArgumentException.class, () -> Sweep.merge(List.of(file), file))
            .getMessage();
    assertTrue(message.contains("line 2") && message.contains(cause), message);
  }

  @Test
  void aDamagedFileGivesAMessageOrRowsAndNeverACrash() throws IOException {
    byte[] whole = Files.readAllBytes(file("whole.csv", SWEEP));
    Random random = new Random(1);
    for (int trial = 0; trial < 500; trial++) {
      byte[] damaged = whole.clone();
      damaged[random.nextInt(damaged.length)] = (byte) "\",\n\0-9e;".charAt(random.nextInt(8));
      Path file = Files.write(folder.resolve("damaged.csv"), damaged);
      try {
        assertTrue(Sweep.merge(List.of(file), file).rows() <= 6);
      } catch (IllegalArgumentException e) {
        assertTrue(e.getMessage().contains("line"), e.getMessage());
      }
    }
  }
}
