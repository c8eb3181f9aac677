package org.silverpep.app.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.silverpep.app.cli.terminal.Cancellation;
import org.silverpep.app.cli.terminal.Terminal;

/** What one run of {@code pep} inside this process gave. */
record Run(int status, String out, String err) {
  /** Runs a command line whose arguments hold no spaces. */
  static Run pep(String line) {
    return of(false, () -> false, line.isEmpty() ? new String[0] : line.split(" ", -1));
  }

  static Run of(boolean interactive, Cancellation cancellation, String... args) {
    AtomicLong clock = new AtomicLong(); // For progress to show, a second passes at each look.
    return of(
        interactive,
        cancellation,
        interactive ? () -> clock.addAndGet(1_000_000_000) : System::nanoTime,
        args);
  }

  static Run of(
      boolean interactive, Cancellation cancellation, LongSupplier clock, String... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Main.run(new Terminal(out, new PrintWriter(err), interactive, cancellation, clock), args);
    return new Run(status, out.toString(), err.toString());
  }

  /** Returns the command that runs {@code pep} in a process of its own. */
  static List<String> command(String line, String... jvmOptions) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(jvmOptions));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(List.of(line.split(" ", -1)));
    return command;
  }

  JsonNode json() throws IOException {
    return new ObjectMapper().readTree(out);
  }

  List<CSVRecord> csv() throws IOException {
    return CSVFormat.RFC4180.builder().setHeader().get().parse(new StringReader(out)).getRecords();
  }
}
