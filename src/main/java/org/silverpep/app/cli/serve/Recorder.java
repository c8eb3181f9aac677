package org.silverpep.app.cli.serve;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.silverpep.app.cli.terminal.ExitStatus;
import org.silverpep.app.cli.terminal.Terminal;
import org.silverpep.app.report.Format;
import org.silverpep.app.report.Report;
import org.silverpep.app.report.Style;
import org.silverpep.internal.json.JsonWriter;

/** A terminal that keeps what a command prints, for the answer. */
final class Recorder extends Terminal {
  private final Job job;
  private final boolean wantsText;
  private final UnaryOperator<String> tidy;
  private final StringWriter out;
  private final Set<String> messages = new LinkedHashSet<>();
  private String lastMessage = "";
  private @Nullable String result;

  /** Whether the text is for people, so that a summary can follow it. */
  private boolean prose;

  /** All that the answer says passes through {@code tidy}. */
  Recorder(Job job, boolean wantsText, UnaryOperator<String> tidy) {
    this(job, wantsText, tidy, new StringWriter());
  }

  private Recorder(Job job, boolean wantsText, UnaryOperator<String> tidy, StringWriter out) {
    super(out, new PrintWriter(Writer.nullWriter()), false, job);
    this.job = job;
    this.wantsText = wantsText;
    this.tidy = tidy;
    this.out = out;
  }

  @Override
  public void print(Report report, Style style) throws IOException {
    result = tidy.apply(JsonWriter.line(noted(report).document()));
    if (wantsText) {
      super.print(report, style);
      prose = style.format() == Format.TABLE;
    }
  }

  @Override
  public synchronized void message(String line) {
    lastMessage = tidy.apply(line);
    messages.add(lastMessage);
  }

  @Override
  public void summary(String line) {
    if (prose) {
      out.append(line).append('\n');
    }
  }

  @Override
  public synchronized void progress(String text) {
    job.describe(text);
  }

  @Override
  public void count(int done, int total) {
    job.count(done, total);
  }

  /** Returns the answer of the command that ended with this status. */
  synchronized Answer answer(int exit) {
    List<String> said = new ArrayList<>(messages);
    Answer.Fault fault = null;
    if (exit == ExitStatus.BAD_INPUT || exit == ExitStatus.INTERNAL_ERROR) {
      said.remove(lastMessage);
      fault =
          new Answer.Fault(
              exit == ExitStatus.BAD_INPUT ? Answer.Kind.BAD_INPUT : Answer.Kind.INTERNAL,
              lastMessage);
    }
    String text = tidy.apply(out.toString());
    return new Answer(exit, result, text.isEmpty() ? null : text, said, fault);
  }
}
