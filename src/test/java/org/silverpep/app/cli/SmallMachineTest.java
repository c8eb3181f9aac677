package org.silverpep.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.silverpep.internal.io.AtomicFile;

/** A small heap, no temporary folder, and a signal in the middle of a write. */
class SmallMachineTest {
  @TempDir Path folder;

  private static String output(String line, Path input, String option) throws Exception {
    Process process =
        new ProcessBuilder(Run.command(line, option, "-XX:+UseSerialGC"))
            .redirectInput(input.toFile())
            .redirectErrorStream(true)
            .start();
    String said = new String(process.getInputStream().readAllBytes(), UTF_8);
    process.waitFor();
    return said;
  }

  @Test
  void aModelThatCannotFitIsRefusedBeforeItIsParsed() throws Exception {
    Path model =
        Files.writeString(
            folder.resolve("m.json"), "{\"sums\": [" + "[[1,0]],".repeat(500_000) + "[]]}");
    String said = output("solve " + model, model, "-Xmx32m");
    assertTrue(said.contains("m.json: reading it needs about"), said);
  }

  @Test
  void serveRefusesWhatCannotFitAndGoesOn() throws Exception {
    String request = "{\"id\":1,\"command\":\"schedule\",\"arguments\":[[%s2.5]]}\n";
    Path requests =
        Files.writeString(
            folder.resolve("requests"),
            request.formatted("1,".repeat(10_000_000))
                + request.formatted("1,".repeat(1_000_000))
                + request.formatted(""));
    List<String> answers = output("serve", requests, "-Xmx32m").lines().toList();
    assertEquals(3, answers.size(), answers.toString());
    assertTrue(answers.get(0).matches(".*bad_request.*memory sets that limit.*"), answers.get(0));
    assertTrue(answers.get(1).matches(".*bad_request.*fit in memory.*"), answers.get(1));
    assertTrue(answers.get(2).contains("\"steps\":[2.5]"), answers.get(2));
  }

  @Test
  void aMissingTemporaryFolderIsNotTheFilesFault() throws Exception {
    String said =
        output(
            "schedule -",
            Path.of("src/test/resources/readers/saved/no-styles.xlsx"),
            "-Djava.io.tmpdir=" + folder.resolve("absent"));
    assertTrue(said.contains("cannot write to the temporary folder"), said);
  }

  /** Starts a file, says so, and never finishes it. */
  static final class EndlessWrite {
    public static void main(String[] args) {
      AtomicFile.write(
          Path.of(args[0]),
          out -> {
            System.out.println("writing");
            new Semaphore(0).acquireUninterruptibly();
          });
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aSignalLeavesNoHalfWrittenFile() throws Exception {
    List<String> command = Run.command(folder.resolve("out.json").toString());
    command.set(command.indexOf(Main.class.getName()), EndlessWrite.class.getName());
    Process process = new ProcessBuilder(command).start();
    assertEquals('w', process.getInputStream().read());
    assertEquals(1, files());
    process.destroy();
    process.waitFor();
    assertEquals(0, files());
  }

  private long files() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.count();
    }
  }
}
