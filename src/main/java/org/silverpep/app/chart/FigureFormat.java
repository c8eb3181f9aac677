package org.silverpep.app.chart;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import org.silverpep.internal.io.AtomicFile;

/** The kinds of file that hold a figure. */
public enum FigureFormat {
  /** Vectors, with text as text. */
  SVG,
  /** Pixels, at 288 to the inch. */
  PNG,
  /** Vectors, with text as outlines, so that no font has to be embedded. */
  PDF;

  /** Refuses a file that could not be written; call it before a long computation. */
  public static void requireWritable(Path file) {
    of(file);
    AtomicFile.requireWritable(file);
    requireDrawing();
  }

  /** Prepares Java 2D to work without a display, and refuses a machine on which it cannot. */
  public static void requireDrawing() {
    System.getProperties().putIfAbsent("java.awt.headless", "true");
    try {
      Pen.width("0", 1);
    } catch (LinkageError | InternalError | RuntimeException e) {
      throw new IllegalArgumentException(
          "cannot draw, as Java finds no fonts; install fontconfig and a font such as Liberation Sans",
          e);
    }
  }

  /** Writes the figure in the format that the file's extension names. */
  public static void write(Figure figure, Path file) {
    FigureFormat format = of(file);
    requireDrawing();
    AtomicFile.write(
        file,
        switch (format) {
          case SVG -> out -> out.write(svg(figure).getBytes(StandardCharsets.UTF_8));
          case PNG -> out -> PngOutput.write(figure, out);
          case PDF -> out -> PdfOutput.write(figure, out);
        });
  }

  /** Returns the figure as an {@code svg} element, which may stand alone or in an HTML page. */
  public static String svg(Figure figure) {
    requireDrawing();
    return SvgOutput.element(figure);
  }

  private static FigureFormat of(Path file) {
    String name = file.toString().toUpperCase(Locale.ROOT);
    for (FigureFormat format : values()) {
      if (name.endsWith("." + format.name())) {
        return format;
      }
    }
    throw new IllegalArgumentException(
        "cannot tell the format of the figure " + file + "; end its name in .svg, .png or .pdf");
  }
}
