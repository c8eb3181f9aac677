package org.silverpep.app.cli.options;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.silverpep.app.chart.Figure;
import org.silverpep.app.chart.FigureFormat;
import org.silverpep.app.cli.terminal.Terminal;
import picocli.CommandLine.Option;

/** The flag that saves a figure. */
public final class PlotOption {
  @Option(
      names = "--plot",
      paramLabel = "FILE",
      description = "Draw the result to FILE.svg, FILE.png or FILE.pdf.")
  public @Nullable Path file;

  /** Refuses, before the work, a file that could not be written after it. */
  public void check() {
    if (file != null) {
      FigureFormat.requireWritable(file);
    }
  }

  /** Makes and writes the figure if it was asked for. A failure does not end the command. */
  public void write(Supplier<? extends Figure> figure, Terminal terminal) {
    Path target = file;
    if (target != null) {
      terminal.attempt(() -> FigureFormat.write(figure.get(), target));
    }
  }
}
