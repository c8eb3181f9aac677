package org.silverpep.app.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import java.util.Objects;
import org.silverpep.app.cli.terminal.Terminal;

/** Runs typical commands, so that the launcher can record the classes to archive for start-up. */
final class Training {
  private static final List<String> COMMANDS =
      List.of(
          "rate silver -n 3",
          "rate silver -n 7 --backend openblas --format json",
          "rate 1.5,3/2,4 --method gd --kappa 10 --metric distance --time-limit 9 --format csv",
          "rate silver -n 20 --format json",
          "compare -n 1,2",
          "sweep constant:a -n 2 --param a=1:2:0.5",
          "schedule obs-f -n 3",
          "rate --help");

  private Training() {}

  public static void main(String[] args) {
    Writer nowhere = Writer.nullWriter();
    Terminal terminal = new Terminal(nowhere, new PrintWriter(nowhere), true, () -> false);
    for (String command : COMMANDS) {
      Main.run(terminal, command.split(" ", -1));
    }
    System.setIn(Objects.requireNonNull(Training.class.getResourceAsStream("training.jsonl")));
    Main.run(terminal, new String[] {"serve"});
    Main.main(new String[] {"rate", "constant", "-n", "1"});
  }
}
