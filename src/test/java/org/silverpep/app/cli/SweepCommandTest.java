package org.silverpep.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class SweepCommandTest {
  private static final String LONG = "sweep constant:a -n 3 --param a=1:2:0.0005 -o ";

  @TempDir Path folder;

  @Test
  void printsCsvOverLengthsParametersAndMu() throws IOException {
    Run run =
        Run.pep("sweep constant:a -n 1,2 --param a=0.5,1 --param kappa=2,4 --metric distance");
    assertTrue(run.out().startsWith("n,a,kappa,rate,lower,upper,status"), run::toString);
    assertEquals(8, run.csv().size());
    for (CSVRecord row : run.csv()) {
      double factor = 1 - Double.parseDouble(row.get("a")) / Double.parseDouble(row.get("kappa"));
      assertEquals(
          Math.pow(factor, 2 * Integer.parseInt(row.get("n"))),
          Double.parseDouble(row.get("rate")),
          1e-7);
    }
    assertTrue(run.err().contains("n = 2, a = 1, kappa = 2"), run.err());
  }

  @Test
  void endsWithTheBestPointAndDrawsALineOrAMap() throws IOException {
    for (String grid : List.of("a --param a=0:2:0.25", "a,b --param a=0:2:0.5 --param b=1,1.5")) {
      Path plot = folder.resolve("plot.svg");
      Run run =
          Run.pep(
              "sweep "
                  + grid
                  + " --format json --plot "
                  + plot
                  + " -o "
                  + folder.resolve(grid.length() + ".csv"));
      assertEquals(1.5, run.json().at("/best/a").asDouble(), run::toString);
      assertTrue(Files.readString(plot).contains("at a = 1.5"));
    }
  }

  @Test
  void showsTheTimeLeftOnATerminal() {
    assertTrue(
        Run.of(true, () -> false, "sweep", "silver", "-n", "1,3")
            .err()
            .matches("(?s).*#-+] 1/2, 0:00:\\d\\d left.*"));
  }

  /** Runs a sweep that says so once it has saved some rows, and then stands still. */
  static final class Stalling {
    public static void main(String[] args) {
      File file = new File(args[args.length - 1]);
      Run.of(
          false,
          () -> {
            if (file.length() >= 2000) {
              System.out.println("stalled");
              new Semaphore(0).acquireUninterruptibly();
            }
            return false;
          },
          args);
    }
  }

  @Test
  void survivesAKillAndKeepsASecondRunOut() throws Exception {
    Path file = folder.resolve("f.csv");
    List<String> command = Run.command(LONG + file, "-XX:TieredStopAtLevel=1");
    command.set(command.indexOf(Main.class.getName()), Stalling.class.getName());
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    try {
      assertEquals("stalled", process.inputReader(StandardCharsets.UTF_8).readLine());
      Run second = Run.pep(LONG + file);
      assertTrue(second.status() == 2 && second.err().contains("in use"), second::toString);
    } finally {
      process.destroyForcibly().waitFor();
    }
    assertTrue(Files.readAllLines(file).size() < 2002);
    assertCompletes(file);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aFullDiskKeepsWhatWasWritten() throws Exception {
    Path file = folder.resolve("f.csv");
    List<String> command = new ArrayList<>(List.of("sh", "-c", "ulimit -f 8; exec \"$@\"", "sh"));
    command.addAll(Run.command(LONG + file, "-XX:-UsePerfData"));
    Process process = new ProcessBuilder(command).start();
    String message = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(2, process.waitFor(), message);
    assertTrue(
        message.contains("its " + (Files.readAllLines(file).size() - 1) + " rows are kept"),
        message);
    assertTrue(Files.readString(file).endsWith(",\n"));
    assertCompletes(file);
  }

  private static void assertCompletes(Path file) throws IOException {
    assertEquals(0, Run.pep(LONG + file).status());
    List<CSVRecord> rows = new Run(0, Files.readString(file), "").csv();
    assertEquals(2001, rows.size());
    for (int k = 0; k < rows.size(); k++) {
      assertEquals(1 + k * 0.0005, Double.parseDouble(rows.get(k).get("a")), 1e-12);
      assertEquals("optimal", rows.get(k).get("status"));
    }
  }

  @Test
  void resumingWithMoreMemorySolvesWhatWasRefused() throws Exception {
    Path file = folder.resolve("f.csv");
    String line = "sweep silver -n 1,15,1023 --time-limit 1e-9 --threads 1 -o " + file;
    new ProcessBuilder(Run.command(line, "-Xmx16m")).start().waitFor();
    String starved = Files.readString(file);
    assertTrue(starved.contains(",invalid,") && starved.contains("memory"), starved);
    assertEquals(0, Run.pep(line).status());
    assertEquals(4, Files.readAllLines(file).size());
    assertFalse(Files.readString(file).contains("memory"), Files.readString(file));
  }

  @Test
  void anInterruptedPointGetsNoRow() throws IOException {
    Path file = folder.resolve("f.csv");
    AtomicInteger asked = new AtomicInteger();
    assertEquals(
        3,
        Run.of(false, () -> asked.incrementAndGet() > 1200, (LONG + file).split(" ", -1)).status());
    assertFalse(Files.readString(file).contains("time_limit"));
  }

  @Test
  void mergeNamesTheMissingPoints() {
    Path part = folder.resolve("part.csv");
    Run.pep("sweep a --param a=1:2:0.25 --shard 0/2 -o " + part);
    Run run = Run.pep("merge " + part + " -o " + folder.resolve("all.csv"));
    assertEquals(3, run.status());
    assertTrue(run.err().contains("2 of 5 rows are missing, at points 1, 3;"), run.err());
  }
}
