package org.silverpep.app.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The help page of {@code pep} itself, and the flags of every command. */
@Command(
    name = "pep",
    customSynopsis = "pep COMMAND [OPTIONS]",
    description = "Exact worst-case rates of gradient-descent stepsize schedules.",
    sortOptions = false,
    footer = {
      "",
      "Examples:",
      "  pep compare -n 1,3,7,15",
      "  pep rate silver -n 31",
      "  pep rate 1.5,4.9,1.5 --method gd --format json",
      "  pep schedule chebyshev -n 8 --kappa 10",
      "",
      "'pep COMMAND --help' lists a command's options."
    })
final class TopCommand {
  @Option(
      names = "--debug",
      scope = ScopeType.INHERIT,
      order = 100,
      description = "Show the stack trace of an error.")
  boolean debug;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      order = 101,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      scope = ScopeType.INHERIT,
      order = 102,
      description = "Show the version.")
  boolean version;
}
