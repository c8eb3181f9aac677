package org.silverpep.app.cli.serve;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.Map;
import org.silverpep.app.cli.terminal.ExitStatus;
import org.silverpep.app.cli.terminal.Subcommand;
import org.silverpep.app.cli.terminal.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code pep serve}. */
@Command(
    description = "Answer JSON requests, one a line, until standard input closes.",
    sortOptions = false,
    separator = " ",
    footer = {
      "%nExample:",
      "  echo '{\"id\": 1, \"command\": \"rate\", \"arguments\": [\"1.5,2\"]}' | pep serve"
    })
public final class ServeCommand implements Subcommand {
  private static final int MOST_MEBIBYTES = 1024;

  @Option(
      names = "--max-request",
      paramLabel = "MIB",
      description = "Refuse a request of more mebibytes than this (default 64).")
  Integer mebibytes = 64;

  @Option(
      names = "--no-drain",
      description = "When the input closes, end at once and leave open requests unanswered.")
  boolean noDrain;

  private final Dispatcher dispatcher;

  /** Takes the commands that requests can run. */
  public ServeCommand(Dispatcher dispatcher) {
    this.dispatcher = dispatcher;
  }

  /** Returns the handler of each request that is not a command of {@code pep}, by its name. */
  static Map<String, Handler> handlers(Dispatcher dispatcher) {
    return Map.of(
        "version",
        new Version(),
        "optimize-function",
        new FunctionSearch(dispatcher),
        "axis",
        FunctionSearch::axis,
        "pepit",
        new Pepit(),
        "pepit-model",
        Pepit::model);
  }

  @Override
  public int run(Terminal terminal) throws IOException {
    if (mebibytes < 1 || mebibytes > MOST_MEBIBYTES) {
      throw new IllegalArgumentException(
          "--max-request is " + mebibytes + ", but must be from 1 to " + MOST_MEBIBYTES);
    }
    // The two streams are the protocol's alone: no command or library may touch them.
    InputStream requests = System.in;
    PrintStream out = System.out;
    System.setIn(new Reserved());
    System.setOut(System.err);
    try {
      new Server(dispatcher, handlers(dispatcher), terminal::print, mebibytes << 20)
          .serve(requests, !noDrain);
    } finally {
      System.setIn(requests);
      System.setOut(out);
    }
    return ExitStatus.OK;
  }

  private static final class Reserved extends InputStream {
    @Override
    public int read() throws IOException {
      throw new IOException("it carries the requests; give a list or a file");
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      return read();
    }
  }
}
