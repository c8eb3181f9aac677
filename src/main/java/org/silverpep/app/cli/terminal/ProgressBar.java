package org.silverpep.app.cli.terminal;

import java.util.Locale;

/** A bar with the time left, which it judges by the points done in this run alone. */
public final class ProgressBar {
  private static final int WIDTH = 30;
  private static final long REFRESH_NANOS = 100_000_000;

  private final Terminal terminal;
  private int first = -1;
  private long start;
  private long lastShown;

  public ProgressBar(Terminal terminal) {
    this.terminal = terminal;
  }

  public void show(int done, int total) {
    terminal.count(done, total);
    long now = terminal.now();
    if (first < 0) {
      first = done;
      start = now;
    } else if (done > first + 1 && now - lastShown < REFRESH_NANOS) {
      return;
    }
    lastShown = now;
    int filled = (int) ((long) WIDTH * done / Math.max(1, total));
    String bar = "[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + done + "/" + total;
    if (done > first) {
      long left = Math.round((now - start) / 1e9 * (total - done) / (done - first));
      bar +=
          String.format(Locale.ROOT, ", %d:%02d:%02d left", left / 3600, left / 60 % 60, left % 60);
    }
    terminal.progress(bar);
  }
}
