package org.silverpep.app.cli.terminal;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.silverpep.app.report.Report;
import org.silverpep.app.report.Style;
import org.silverpep.app.report.Text;
import org.silverpep.internal.io.Messages;
import org.silverpep.internal.run.SolveOptions;

/** A command's link to the user: results on standard output, all else on standard error. */
public class Terminal {
  private static final int PROGRESS_WIDTH = 79;

  /** Work that the result can do without. */
  public interface Extra {
    /** Does it. */
    void run() throws IOException;
  }

  private final Writer out;
  private final PrintWriter err;
  private final boolean interactive;
  private final Cancellation cancellation;
  private final LongSupplier clock;
  private final Set<String> said = new HashSet<>();
  private final FileNotes notes = new FileNotes();
  private final List<Throwable> failures = new ArrayList<>();
  private int progressLength;

  public Terminal(Writer out, PrintWriter err, boolean interactive, Cancellation cancellation) {
    this(out, err, interactive, cancellation, System::nanoTime);
  }

  public Terminal(
      Writer out,
      PrintWriter err,
      boolean interactive,
      Cancellation cancellation,
      LongSupplier clock) {
    this.clock = clock;
    this.out = out;
    this.err = err;
    this.interactive = interactive;
    this.cancellation = cancellation;
  }

  /** Tells whether standard error is a terminal. Java has no isatty, but Linux names the device. */
  @SuppressWarnings("SystemConsoleNull") // Console.isTerminal needs Java 22.
  public static boolean errorIsInteractive() {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException e) {
      return System.console() != null;
    }
  }

  /** Returns the time in nanoseconds, by which progress is paced and time limits pass. */
  public long now() {
    return clock.getAsLong();
  }

  /** Returns the default options, with this terminal's clock, warnings and cancellation. */
  public SolveOptions options() {
    return SolveOptions.defaults().withClock(clock).withListener(new TerminalMonitor(this, ""));
  }

  public Cancellation cancellation() {
    return cancellation;
  }

  public void print(Report report, Style style) throws IOException {
    progress("");
    try {
      style.write(noted(report), out);
      notes.shownBy(report, style);
    } catch (IOException e) {
      throw new IOException("cannot write to standard output: " + e.getMessage(), e);
    }
  }

  @SuppressWarnings("SystemConsoleNull")
  public synchronized void print(String text) throws IOException {
    if (progressLength > 0 && System.console() != null) {
      progress(""); // The two streams share the screen.
    }
    try {
      out.append(text).flush();
    } catch (IOException e) {
      throw new IOException("cannot write to standard output: " + e.getMessage(), e);
    }
  }

  /** Prints one line on standard error, unless it has been printed before. */
  public synchronized void message(String line) {
    if (said.add(line)) {
      progress("");
      err.append("pep: ").append(Messages.oneLine(line)).append('\n').flush();
    }
  }

  /**
   * Does work that the result can do without, such as writing a file, and returns whether it
   * succeeded. A failure is reported when the command ends, so that the result is still printed.
   */
  public boolean attempt(Extra extra) {
    try {
      extra.run();
      return true;
    } catch (IOException | RuntimeException | VirtualMachineError | LinkageError e) {
      failures.add(e);
      return false;
    }
  }

  /** Returns the report with an addition, or as it is if the {@link #attempt} at that fails. */
  public Report extend(Report report, Supplier<Report> addition) {
    AtomicReference<Report> extended = new AtomicReference<>(report);
    attempt(() -> extended.set(addition.get()));
    return Objects.requireNonNull(extended.get());
  }

  /** Returns what made attempts fail, and forgets it. */
  public List<Throwable> takeFailures() {
    List<Throwable> taken = List.copyOf(failures);
    failures.clear();
    return taken;
  }

  /** Keeps a note on a file that was read, for the result or else for standard error. */
  public void note(String note) {
    notes.add(note);
  }

  /** Returns a report whose document holds the notes on files. */
  protected Report noted(Report report) {
    return notes.in(report);
  }

  /** Prints the notes on files that no result has shown; a long command does so at its start. */
  public void sayNotes() {
    notes.takeUnsaid().forEach(this::message);
  }

  /** Prints a line that sums up rows, which have standard output to themselves. */
  public void summary(String line) {
    message(line);
  }

  /** Notes how many parts of the work are done, for a client that draws a bar of its own. */
  public void count(int done, int total) {}

  synchronized void stackTrace(Throwable failure) {
    failure.printStackTrace(err);
    err.flush();
  }

  /** Replaces the progress line on an interactive terminal; empty text erases it. */
  public synchronized void progress(String text) {
    if (interactive && (progressLength > 0 || !text.isEmpty())) {
      String line = Text.shorten(Messages.oneLine(text), PROGRESS_WIDTH);
      String blanks = " ".repeat(Math.max(0, progressLength - line.length()));
      err.append('\r').append(line).append(blanks).append('\r').flush();
      progressLength = line.length();
    }
  }
}
