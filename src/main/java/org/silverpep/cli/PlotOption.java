package org.silverpep.cli;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.silverpep.report.chart.Figure;
import org.silverpep.report.chart.FigureFormat;
import picocli.CommandLine.Option;

/** The flag that saves a figure. */
final class PlotOption {
  @Option(
      names = "--plot",
      paramLabel = "FILE",
      description = "Draw the result to FILE.svg, FILE.png or FILE.pdf.")
  @Nullable Path file;

  /** Refuses, before the work, a file that could not be written after it. */
  void check() {
    if (file != null) {
      FigureFormat.requireWritable(file);
    }
  }

  /** Refuses a figure that would replace another file of this command. */
  void requireApartFrom(@Nullable Path other, String flag) {
    if (file != null
        && other != null
        && file.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize())) {
      throw new IllegalArgumentException(
          flag + " and --plot both name " + other + "; give each a file of its own");
    }
  }

  /** Makes and writes the figure if it was asked for. */
  void write(Supplier<? extends Figure> figure) {
    if (file != null) {
      FigureFormat.write(figure.get(), file);
    }
  }
}
