package org.silverpep.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs scripts/pep in a mock checkout, with a Maven that counts builds and a Java that echoes. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  @TempDir Path folder;
  private Path root;

  @BeforeEach
  void createCheckout() throws IOException {
    root = folder.resolve("my checkout");
    Files.createDirectories(root.resolve("src/main"));
    Files.writeString(root.resolve("pom.xml"), "");
    script(root.resolve("scripts/pep"), Files.readString(Path.of("scripts/pep")));
    Files.createSymbolicLink(folder.resolve("link"), Path.of("my checkout/scripts/pep"));
    tool("java", "printf '%s\\n' \"$@\"; cat");
    tool("mvn", "echo noise; cat; echo >> builds; sleep 0.2; touch target/silverpep.jar");
  }

  private void tool(String name, String body) throws IOException {
    script(folder.resolve("my jdk/bin/" + name), "#!/bin/sh\n" + body + "\n");
  }

  private static void script(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    assertTrue(Files.writeString(file, text).toFile().setExecutable(true));
  }

  private Process start() throws IOException {
    ProcessBuilder builder = new ProcessBuilder("./link", "rate", "my *", "");
    builder.directory(folder.toFile());
    builder.redirectInput(Files.writeString(folder.resolve("input"), "input\n").toFile());
    builder.environment().put("JAVA_HOME", folder.resolve("my jdk").toString());
    builder.environment().put("PATH", folder.resolve("my jdk/bin") + ":" + System.getenv("PATH"));
    builder.environment().put("PEP_JAVA_OPTS", "-Xmx1g -ea");
    return builder.start();
  }

  private static Run finish(Process process) throws IOException, InterruptedException {
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Run(process.waitFor(), out, err);
  }

  private int builds() throws IOException {
    return Files.readAllLines(root.resolve("builds")).size();
  }

  @Test
  void passesArgumentsAndInputOnAndKeepsTheBuildOffStandardOutput() throws Exception {
    Run run = finish(start());
    String jar = root.toRealPath().resolve("target/silverpep.jar").toString();
    assertTrue(run.out().startsWith("-XX:"), run::toString);
    assertTrue(run.out().endsWith("-Xmx1g\n-ea\n-jar\n" + jar + "\nrate\nmy *\n\ninput\n"));
    assertTrue(run.err().contains("noise"));
  }

  @Test
  void buildsOnceForTwoStartsAndAgainWhenStale() throws Exception {
    for (Process process : List.of(start(), start())) {
      assertEquals(0, finish(process).status());
    }
    assertEquals("", finish(start()).err());
    assertEquals(1, builds());
    for (String product : List.of("target/silverpep.jar", "target/pep.ready")) {
      Files.setLastModifiedTime(root.resolve(product), FileTime.fromMillis(1000));
    }
    assertEquals(0, finish(start()).status());
    assertEquals(2, builds());
  }

  @Test
  void aFailedBuildRunsNothing() throws Exception {
    tool("mvn", "touch target/silverpep.jar; exit 1");
    Run run = finish(start());
    assertEquals(2, run.status());
    assertEquals("", run.out());
    assertTrue(run.err().contains("the build failed"));
  }
}
