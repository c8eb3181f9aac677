package org.silverpep.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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
    Files.writeString(folder.resolve("input"), "input\n");
    tool("java", "printf '%s\\n' \"$@\"; cat");
    tool("mvn", "echo noise; cat; echo >> builds; touch target/silverpep.jar");
  }

  private void tool(String name, String body) throws IOException {
    script(folder.resolve("my jdk/bin/" + name), "#!/bin/sh\n" + body + "\n");
  }

  private static void script(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    assertTrue(Files.writeString(file, text).toFile().setExecutable(true));
  }

  private Process start(String... variables) throws IOException {
    ProcessBuilder builder = new ProcessBuilder("./link", "rate", "my *", "");
    builder.directory(folder.toFile());
    builder.redirectInput(folder.resolve("input").toFile());
    builder.environment().put("JAVA_HOME", folder.resolve("my jdk").toString());
    builder.environment().put("PATH", folder.resolve("my jdk/bin") + ":" + System.getenv("PATH"));
    builder.environment().put("PEP_JAVA_OPTS", "-Xmx1g -ea");
    builder.environment().keySet().removeIf(name -> name.matches("SLURM_.*|.*JAVA.*_OPTIONS"));
    for (String variable : variables) {
      builder.environment().put(variable.split("=", 2)[0], variable.split("=", 2)[1]);
    }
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
  @EnabledOnOs(OS.LINUX)
  void buildsOnceForTwoStartsAndAgainWhenStale() throws Exception {
    // The build stands at a gate until both have asked for the lock.
    assertEquals(0, new ProcessBuilder("mkfifo", root + "/gate").start().waitFor());
    tool("mvn", "[ -f builds ] || cat gate; echo >> builds; touch target/silverpep.jar");
    tool("flock", "echo locking; PATH=${PATH#*:}; exec flock \"$@\"");
    List<Process> both = List.of(start(), start());
    for (Process process : both) {
      assertEquals("locking", process.errorReader(UTF_8).readLine());
    }
    Files.writeString(root.resolve("gate"), "");
    for (Process process : both) {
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

  /** Has the real Java run the program, with the launcher's options, and skips the archive. */
  private void useRealJava() throws IOException {
    tool(
        "java",
        """
        for word; do
          shift
          case $word in
            -Xinternalversion | *ClassList*) exit 1 ;;
            -jar) set -- "$@" -cp '%s' ;;
            */silverpep.jar) set -- "$@" %s ;;
            *) set -- "$@" "$word" ;;
          esac
        done
        exec '%s/bin/java' "$@"
        """
            .formatted(
                System.getProperty("java.class.path"),
                Main.class.getName(),
                System.getProperty("java.home")));
  }

  private Run shell(String line) throws Exception {
    Files.writeString(folder.resolve("line"), line);
    ProcessBuilder builder = new ProcessBuilder("sh", "line").directory(folder.toFile());
    builder.environment().clear();
    builder.environment().put("PATH", folder.resolve("my jdk/bin") + ":" + System.getenv("PATH"));
    return finish(builder.start());
  }

  @ParameterizedTest
  @ValueSource(strings = {"LC_ALL=C", "", "LANG=xx_XX.UTF-8", "LANG=C.UTF-8 LC_TIME=xx_XX"})
  void namesKeepTheirLettersInAnyLocale(String locale) throws Exception {
    useRealJava();
    Run run =
        shell(
            "echo 1.5 > pas-é.csv; "
                + locale
                + " ./link rate pas-é.csv --witness résultat.json && rm pas-é.csv résultat.json");
    assertEquals(0, run.status(), run::toString);
    assertTrue(run.out().contains("pas-é.csv"), run.out());
  }

  @ParameterizedTest
  @CsvSource({
    "PEP_JAVA_OPTS=-ea, Serial",
    "PEP_JAVA_OPTS=-XX:+UseG1GC, G1",
    "JAVA_TOOL_OPTIONS=-XX:+UseParallelGC, Parallel",
    "JDK_JAVA_OPTIONS=-XX:+UseG1GC, G1",
    "_JAVA_OPTIONS=-XX:+UseG1GC, G1",
    "JDK_JAVA_OPTIONS=@nested, Parallel",
    "PEP_JAVA_OPTS=-XX:Flags=flags, Parallel",
    "JAVA_TOOL_OPTIONS=-XX:VMOptionsFile=options, Parallel"
  })
  void theUsersCollectorWins(String variable, String collector) throws Exception {
    useRealJava();
    Files.writeString(folder.resolve("options"), "-XX:+UseParallelGC\n");
    Files.writeString(folder.resolve("flags"), "+UseParallelGC\n");
    Files.writeString(folder.resolve("nested"), "-XX:VMOptionsFile=options\n");
    Run run =
        shell(
            "export "
                + variable
                + "; PEP_JAVA_OPTS=\"$PEP_JAVA_OPTS -XX:+PrintCommandLineFlags\" ./link --version");
    assertEquals(0, run.status(), run::toString);
    assertTrue((run.out() + run.err()).contains("+Use" + collector + "GC"), run::toString);
  }

  @ParameterizedTest
  @CsvSource({
    "SLURM_MEM_PER_NODE=2000, -Xmx1700m",
    "SLURM_MEM_PER_CPU=1000, -Xmx850m",
    "SLURM_MEM_PER_CPU=1000 SLURM_CPUS_ON_NODE=2, -Xmx1700m",
    "SLURM_MEM_PER_CPU=1000 SLURM_CPUS_PER_TASK=4 SLURM_CPUS_ON_NODE=8, -Xmx3400m",
    "SLURM_MEM_PER_NODE=0, ''",
    "SLURM_MEM_PER_NODE=lots, ''",
    "SLURM_MEM_PER_NODE=2000 PEP_JAVA_OPTS=-Xmx1g, -Xmx1g",
    "SLURM_MEM_PER_NODE=2000 JAVA_TOOL_OPTIONS=-Xmx1g, ''"
  })
  void theHeapFollowsTheJob(String variables, String expected) throws Exception {
    Run run = finish(start(("PEP_JAVA_OPTS= " + variables).split(" ", -1)));
    assertEquals(0, run.status(), run::toString);
    assertEquals(
        expected,
        String.join(" ", run.out().lines().filter(word -> word.startsWith("-Xmx")).toList()));
  }

  @Test
  void anotherJavaGetsANewArchiveButNoNewJar() throws Exception {
    tool("java", "case $* in *-Xshare:dump*) echo >> dumps ;; esac");
    for (String version : List.of("17", "17", "25", "25")) {
      Files.writeString(folder.resolve("my jdk/release"), "JAVA_VERSION=" + version);
      assertEquals(0, finish(start()).status());
    }
    assertEquals(2, Files.readAllLines(folder.resolve("dumps")).size());
    assertEquals(1, builds());
  }

  @Test
  void theLauncherForWindowsHasTheSameOptions() throws Exception {
    assertEquals(
        finish(start("PEP_JAVA_OPTS="))
            .out()
            .lines()
            .filter(word -> word.startsWith("-X"))
            .sorted()
            .toList(),
        Stream.of(Files.readString(Path.of("src/dist/pep.bat")).split("[\\s\"]+|OPTIONS=", -1))
            .filter(word -> word.matches("-X(X:|log).*"))
            .sorted()
            .toList());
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
