package org.silverpep.internal.sdp;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Runs the real CSDP, and skips the test where it is not installed. */
public final class Csdp {
  private Csdp() {}

  public static double solve(Path file) throws IOException, InterruptedException {
    ProcessBuilder builder = new ProcessBuilder("csdp", file.toString()).redirectErrorStream(true);
    builder.environment().put("OPENBLAS_NUM_THREADS", "1");
    Process process;
    try {
      process = builder.start();
    } catch (IOException e) {
      String reason = "csdp is not installed (Debian: coinor-csdp), so exports are not checked";
      System.err.println(reason);
      return abort(reason);
    }
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    process.waitFor();
    Matcher value = Pattern.compile("Dual objective value: (\\S+)").matcher(output);
    assertTrue(output.contains("Success") && value.find(), output);
    return Double.parseDouble(value.group(1));
  }
}
