package org.silverpep.app.cli.serve;

import static org.silverpep.internal.io.Messages.quote;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.silverpep.internal.io.TemporaryFolder;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Turns a request into a command line. A document becomes a file, which lasts until closing. */
final class Arguments implements Closeable {
  private static final Set<String> PROTOCOL_STREAMS =
      Set.of(
          "/dev/stdin",
          "/dev/stdout",
          "/dev/fd/0",
          "/dev/fd/1",
          "/proc/self/fd/0",
          "/proc/self/fd/1");

  private final CommandSpec command;
  private final List<Path> files = new ArrayList<>();

  Arguments(CommandSpec command) {
    this.command = command;
  }

  String[] of(Request request) throws IOException {
    List<String> words = new ArrayList<>(List.of(request.command()));
    for (Map.Entry<String, Value> option : request.options().entrySet()) {
      addOption(option.getKey(), option.getValue(), words);
    }
    // The CSV that a sweep prints by default comes row by row, and makes no result.
    if (command.optionsMap().containsKey("--format") && !words.contains("--format")) {
      words.addAll(List.of("--format", "table"));
    }
    List<String> operands = new ArrayList<>();
    for (Value argument : request.arguments()) {
      operands.add(word("an argument", argument));
    }
    if (operands.stream().anyMatch(word -> word.startsWith("-"))) {
      words.add("--");
    }
    words.addAll(operands);
    return words.toArray(String[]::new);
  }

  private void addOption(String name, Value value, List<String> words) throws IOException {
    String flag = (name.length() == 1 ? "-" : "--") + name.replace('_', '-');
    OptionSpec option = command.optionsMap().get(flag);
    if (option == null || option.inherited()) {
      throw unknown(name);
    }
    if (option.arity().max() == 0 || option.typeInfo().isBoolean()) {
      if (!(value instanceof Value.Switch choice)) {
        throw new IllegalArgumentException(quote(name) + " must be true or false");
      }
      if (choice.on()) {
        words.add(flag);
      }
    } else if (option.arity().min() == 0 && value instanceof Value.Switch choice) {
      if (choice.on()) {
        words.addAll(List.of(flag, option.fallbackValue()));
      }
    } else if (option.arity().max() > 1 && value instanceof Value.Words list) {
      words.add(flag);
      for (String text : list.texts()) {
        words.add(word(quote(name), new Value.Word(text)));
      }
    } else if (option.isMultiValue() && value instanceof Value.Words list) {
      list.texts().forEach(text -> words.addAll(List.of(flag, text)));
    } else {
      words.addAll(List.of(flag, word(quote(name), value)));
    }
  }

  String word(String what, Value value) throws IOException {
    if (value instanceof Value.Word word) {
      if (PROTOCOL_STREAMS.contains(word.text())) {
        throw new IllegalArgumentException(
            word.text() + " carries the requests or their answers; give a file");
      }
      return word.text();
    }
    if (value instanceof Value.Words list) {
      return String.join(",", list.texts());
    }
    if (value instanceof Value.Document document) {
      Path file = TemporaryFolder.write(".json", out -> document.open().transferTo(out));
      files.add(file);
      return file.toString();
    }
    throw new IllegalArgumentException(what + " needs a value, not true or false");
  }

  private IllegalArgumentException unknown(String name) {
    StringJoiner names = new StringJoiner(", ");
    for (OptionSpec option : command.options()) {
      if (!option.inherited() && !option.hidden()) {
        names.add(option.longestName().replaceFirst("^-+", "").replace('-', '_'));
      }
    }
    String known = names.length() == 0 ? "it has none" : "it has " + names;
    return new IllegalArgumentException(
        command.name() + " has no option " + quote(name) + "; " + known);
  }

  /** Returns a command's output without the temporary paths, which mean nothing to the client. */
  String withoutPaths(String output) {
    String text = output;
    for (Path file : files) {
      text = text.replace(file.toString(), "(inline)");
    }
    return text;
  }

  @Override
  public void close() throws IOException {
    for (Path file : files) {
      Files.deleteIfExists(file);
    }
  }
}
