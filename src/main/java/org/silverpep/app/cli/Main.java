package org.silverpep.app.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.silverpep.app.cli.compare.CompareCommand;
import org.silverpep.app.cli.contraction.ContractionCommand;
import org.silverpep.app.cli.optimize.OptimizeCommand;
import org.silverpep.app.cli.options.NumberConverter;
import org.silverpep.app.cli.options.ScheduleReading;
import org.silverpep.app.cli.rate.ExportCommand;
import org.silverpep.app.cli.rate.RateCommand;
import org.silverpep.app.cli.schedule.ScheduleCommand;
import org.silverpep.app.cli.serve.Dispatcher;
import org.silverpep.app.cli.serve.ServeCommand;
import org.silverpep.app.cli.simulate.SimulateCommand;
import org.silverpep.app.cli.solve.SolveCommand;
import org.silverpep.app.cli.sweep.MergeCommand;
import org.silverpep.app.cli.sweep.SweepCommand;
import org.silverpep.app.cli.terminal.ExitStatus;
import org.silverpep.app.cli.terminal.Failures;
import org.silverpep.app.cli.terminal.Subcommand;
import org.silverpep.app.cli.terminal.Terminal;
import org.silverpep.app.cli.verify.CheckerCommand;
import org.silverpep.app.cli.verify.VerifyCommand;
import org.silverpep.app.cli.verify.VerifySilverCommand;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The entry point of {@code pep}. */
public final class Main {
  private static final List<String> COMMANDS =
      List.of(
          "rate",
          "solve",
          "compare",
          "contraction",
          "schedule",
          "export",
          "verify",
          "verify-silver",
          "checker",
          "simulate",
          "sweep",
          "merge",
          "optimize",
          "serve",
          "completion");

  private Main() {}

  private static Subcommand command(String name) {
    return switch (name) {
      case "rate" -> new RateCommand();
      case "solve" -> new SolveCommand();
      case "compare" -> new CompareCommand();
      case "contraction" -> new ContractionCommand();
      case "schedule" -> new ScheduleCommand();
      case "export" -> new ExportCommand();
      case "verify" -> new VerifyCommand();
      case "verify-silver" -> new VerifySilverCommand();
      case "checker" -> new CheckerCommand();
      case "simulate" -> new SimulateCommand();
      case "sweep" -> new SweepCommand();
      case "merge" -> new MergeCommand();
      case "serve" -> new ServeCommand(dispatcher());
      case "completion" -> new CompletionCommand();
      case "optimize" -> new OptimizeCommand();
      default -> throw new AssertionError(name);
    };
  }

  /** Returns the commands, for a server. */
  public static Dispatcher dispatcher() {
    return new Dispatcher() {
      @Override
      public CommandLine parser(String name) {
        return Main.parser(new String[] {name});
      }

      @Override
      public int run(Terminal terminal, CommandLine parser, String[] args) {
        return Main.run(terminal, parser, args);
      }
    };
  }

  /** Runs one command and exits with its status. */
  public static void main(String[] args) {
    // picocli would load java.sql and java.time, and look for Groovy.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time).*");
    System.setProperty("picocli.disable.closures", "true");
    // JavaCPP would refuse all native memory once the JVM itself takes four times a small heap.
    System.getProperties().putIfAbsent("org.bytedeco.javacpp.maxPhysicalBytes", "0");
    Interruption interruption = new Interruption();
    Terminal terminal =
        new Terminal(
            writer(FileDescriptor.out),
            new PrintWriter(writer(FileDescriptor.err)),
            Terminal.errorIsInteractive(),
            interruption);
    interruption.exit(run(terminal, args));
  }

  private static Writer writer(FileDescriptor descriptor) {
    return new OutputStreamWriter(new FileOutputStream(descriptor), StandardCharsets.UTF_8);
  }

  /** Runs one command, and returns its exit status. */
  static int run(Terminal terminal, String... args) {
    if (args.length > 0 && args[0].equals("help")) {
      return args.length == 1 ? run(terminal, "--help") : run(terminal, args[1], "--help");
    }
    return run(terminal, parser(args), args);
  }

  /** Runs one command with a {@link #parser} for it, which may have run others before. */
  public static int run(Terminal terminal, CommandLine parser, String... args) {
    boolean debug = List.of(args).contains("--debug");
    int status = parseAndRun(terminal, parser, debug, args);
    for (Throwable failure : terminal.takeFailures()) {
      status = Failures.report(failure, terminal, debug);
    }
    return status;
  }

  private static int parseAndRun(
      Terminal terminal, CommandLine parser, boolean debug, String[] args) {
    try {
      UsageErrors.requireDecoded(args);
      return dispatch(terminal, parser.parseArgs(ScheduleReading.withNegativeLists(args)));
    } catch (ParameterException e) {
      terminal.message(UsageErrors.describe(e));
      return ExitStatus.BAD_INPUT;
    } catch (IOException | RuntimeException | VirtualMachineError | LinkageError e) {
      return Failures.report(e, terminal, debug);
    }
  }

  /** Returns a parser for the command that the arguments name, or else for all commands. */
  public static CommandLine parser(String[] args) {
    CommandLine parser = new CommandLine(new TopCommand());
    // Reading a command's annotations is slow, so leave out those that cannot run.
    boolean named = args.length > 0 && COMMANDS.contains(args[0]);
    for (String name : named ? List.of(args[0]) : COMMANDS) {
      parser.addSubcommand(name, command(name));
    }
    parser.registerConverter(double.class, new NumberConverter());
    parser.registerConverter(Double.class, new NumberConverter());
    return parser
        .setSeparator("=")
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false);
  }

  private static int dispatch(Terminal terminal, ParseResult parsed) throws IOException {
    List<CommandLine> chain = parsed.asCommandLineList();
    CommandLine last = chain.get(chain.size() - 1);
    boolean help = false;
    for (CommandLine level : chain) {
      if (level.isVersionHelpRequested()) {
        String version = Main.class.getPackage().getImplementationVersion();
        terminal.print("silverpep " + (version == null ? "(not packaged)" : version) + "\n");
        return ExitStatus.OK;
      }
      help |= level.isUsageHelpRequested();
    }
    if (help) {
      // The help shows --flag VALUE, though --flag=VALUE is read too.
      String usage = last.setSeparator(" ").getUsageMessage(Ansi.OFF);
      last.setSeparator("=");
      terminal.print(usage);
      return ExitStatus.OK;
    }
    if (last.getCommandSpec().userObject() instanceof Subcommand command) {
      FileGuard.check(last.getParseResult());
      ScheduleReading.reportTo(last.getCommandSpec(), terminal::note);
      try {
        int status = command.run(terminal);
        terminal.sayNotes();
        return status;
      } finally {
        ScheduleReading.reportTo(last.getCommandSpec(), null);
      }
    }
    throw new IllegalArgumentException(
        "give a command (" + String.join(", ", COMMANDS) + "); see 'pep --help'");
  }
}
