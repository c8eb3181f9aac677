package org.silverpep.app.cli.serve;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.silverpep.internal.io.Messages;
import picocli.CommandLine;

/** Runs any command of {@code pep} for a request. */
final class Commands implements Handler {
  /** The parsers that are not in use, by command. */
  private final Map<String, Queue<Parser>> idle = new ConcurrentHashMap<>();

  private final Dispatcher dispatcher;

  Commands(Dispatcher dispatcher) {
    this.dispatcher = dispatcher;
  }

  @Override
  public Answer answer(Request request, Job job) throws IOException {
    Queue<Parser> known = idle.get(request.command());
    Parser kept = known == null ? null : known.poll();
    Parser parser = kept == null ? parser(request.command()) : kept;
    try (Arguments arguments = new Arguments(parser.command())) {
      Recorder recorder = new Recorder(job, request.text(), arguments::withoutPaths);
      return recorder.answer(dispatcher.run(recorder, parser.line(), arguments.of(request)));
    } finally {
      if (parser.isAsNew()) {
        idle.computeIfAbsent(request.command(), name -> new ConcurrentLinkedQueue<>()).add(parser);
      }
    }
  }

  Parser parser(String name) {
    if (name.equals("serve")) {
      throw new IllegalArgumentException("serve is running already; ask for another command");
    }
    CommandLine line = dispatcher.parser(name);
    CommandLine command = line.getSubcommands().get(name);
    if (command == null) {
      List<String> names = new ArrayList<>(line.getSubcommands().keySet());
      names.remove("serve");
      throw new IllegalArgumentException(
          "unknown command " + Messages.quote(name) + "; use " + String.join(", ", names));
    }
    return new Parser(line, command.getCommandSpec());
  }
}
