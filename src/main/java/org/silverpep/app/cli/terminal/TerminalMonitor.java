package org.silverpep.app.cli.terminal;

import org.silverpep.analysis.Monitor;
import org.silverpep.app.report.Decimals;
import org.silverpep.internal.run.Clocked;
import org.silverpep.internal.run.SolveOptions;
import org.silverpep.internal.sdp.newton.Progress;

/** Shows the progress of one solve, and passes on the user's wish to stop. */
public final class TerminalMonitor implements Monitor, SolveOptions.Listener, Clocked {
  private static final long REFRESH_NANOS = 100_000_000;
  private static final int DIGITS = 7;

  private final Terminal terminal;
  private final String label;
  private long lastShown;

  public TerminalMonitor(Terminal terminal, String label) {
    this.terminal = terminal;
    this.label = label;
    lastShown = terminal.now() - REFRESH_NANOS;
  }

  @Override
  public void progress(Progress progress) {
    long now = terminal.now();
    if (now - lastShown >= REFRESH_NANOS) {
      lastShown = now;
      String lower = Decimals.down(progress.lower(), DIGITS);
      String upper =
          Double.isFinite(progress.upper()) ? Decimals.up(progress.upper(), DIGITS) : "none yet";
      String work = "round " + progress.round() + ", " + progress.rows() + " rows";
      terminal.progress(label + ": " + work + ", [" + lower + ", " + upper + "]");
    }
  }

  @Override
  public void progress(int round, int rows, int iterations, double lower, double upper) {
    progress(new Progress(round, rows, iterations, lower, upper));
  }

  @Override
  public void message(String line) {
    terminal.message(line);
  }

  @Override
  public long now() {
    return terminal.now();
  }

  @Override
  public boolean cancelled() {
    // Until some work first asks, there is nothing to keep, and Ctrl-C ends the process at once.
    terminal.cancellation().listen();
    return terminal.cancellation().requested();
  }
}
