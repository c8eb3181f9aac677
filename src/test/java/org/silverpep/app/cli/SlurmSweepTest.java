package org.silverpep.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs scripts/slurm-sweep with an sbatch that records its options. */
@EnabledOnOs(OS.LINUX)
class SlurmSweepTest {
  @TempDir Path folder;

  private void tool(String name, String body) throws IOException {
    assertTrue(
        Files.writeString(folder.resolve(name), "#!/bin/sh\n" + body + "\n")
            .toFile()
            .setExecutable(true));
  }

  private Run submit(String options) throws Exception {
    tool("sbatch", "echo \"$*\" >> submitted; echo 7");
    tool(
        "scontrol", "echo 'MaxArraySize = 1001'; echo 'SchedulerParameters = max_array_tasks=500'");
    tool("pep", "echo 5000");
    List<String> command = new ArrayList<>();
    command.add(Path.of("scripts/slurm-sweep").toAbsolutePath().toString());
    command.addAll(List.of((options + " -o all.csv -- a").split(" ", -1)));
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().put("PATH", folder + ":" + System.getenv("PATH"));
    builder.environment().put("PEP", "./pep");
    Process process = builder.start();
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Run(process.waitFor(), "", err);
  }

  @Test
  void theMergeGetsOnlyTheOptionsThatAdmitAJob() throws Exception {
    String array = "-c 8 -p long --mem=9G --acc=lab --gres=gpu:1 --exclusive -t5";
    Run run =
        submit(
            "--tasks 500%4 --merge-sbatch --mem=1G --sbatch " + array.replace(" ", " --sbatch "));
    assertEquals(0, run.status(), run::toString);
    List<String> jobs = Files.readAllLines(folder.resolve("submitted"));
    assertTrue(jobs.get(0).contains(array + " --job-name=pep-sweep --array=0-499%4 "), jobs.get(0));
    assertTrue(
        jobs.get(1).contains(".shards -p long --acc=lab -t5 --mem=1G --job-name=pep-merge"),
        jobs.get(1));
  }

  @ParameterizedTest
  @CsvSource({
    "--tasks 1002, MaxArraySize of 1001",
    "--tasks 501, max_array_tasks of 500",
    "--tasks 5%0, N%M",
    "--tasks 5 --sbatch --array=0-4%2, --tasks N%M"
  })
  void whatTheClusterWouldRefuseIsNotSubmitted(String options, String cause) throws Exception {
    Run run = submit(options);
    assertEquals(2, run.status());
    assertTrue(run.err().contains(cause), run.err());
    assertFalse(Files.exists(folder.resolve("submitted")));
  }
}
