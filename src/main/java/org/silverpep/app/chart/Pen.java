package org.silverpep.app.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Draws lines and text in the one style that all figures share. */
final class Pen {
  static final int INK = 0x222222;

  /** The first three have the same widths, so SVG text fits wherever it is shown. */
  private static final List<String> FAMILIES = List.of("Liberation Sans", "Arial", "Helvetica");

  private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]");

  private final Graphics2D graphics;

  Pen(Graphics2D graphics) {
    this.graphics = graphics;
  }

  /** Paints a figure on a white ground. */
  static void paint(Figure figure, Graphics2D graphics) {
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    new Pen(graphics).fill(new Rectangle2D.Double(0, 0, figure.width(), figure.height()), 0xffffff);
    figure.paint(graphics);
  }

  static double width(String text, float size) {
    String shown = printable(text);
    return font(shown, size)
        .getStringBounds(shown, new FontRenderContext(null, true, true))
        .getWidth();
  }

  /** Returns the text, cut with an ellipsis if it is wider than the room. */
  static String fit(String text, float size, double room) {
    String shown = text;
    for (int end = Math.min(text.length(), 200); end > 0 && width(shown, size) > room; end--) {
      shown = text.substring(0, end) + "…";
    }
    return shown;
  }

  /** Writes on the baseline y; an anchor of 0, 1/2 or 1 puts x at the start, middle or end. */
  void text(String text, float size, double x, double y, double anchor) {
    String shown = printable(text);
    graphics.setColor(new Color(INK));
    graphics.setFont(font(shown, size));
    graphics.drawString(shown, (float) (x - anchor * width(shown, size)), (float) y);
  }

  /** Writes upwards, centred on y. */
  void upright(String text, float size, double x, double y) {
    AffineTransform before = graphics.getTransform();
    graphics.translate(x, y);
    graphics.rotate(-Math.PI / 2);
    text(text, size, 0, 0, 0.5);
    graphics.setTransform(before);
  }

  void stroke(Shape shape, int rgb, float width, float... dashes) {
    graphics.setColor(new Color(rgb));
    graphics.setStroke(
        new BasicStroke(
            width,
            BasicStroke.CAP_BUTT,
            BasicStroke.JOIN_ROUND,
            1,
            dashes.length == 0 ? null : dashes,
            0));
    graphics.draw(shape);
  }

  void fill(Shape shape, int rgb) {
    graphics.setColor(new Color(rgb));
    graphics.fill(shape);
  }

  private static String printable(String text) {
    return UNPRINTABLE.matcher(text).replaceAll(" ");
  }

  private static Font font(String text, float size) {
    for (String family : FAMILIES) {
      Font font = new Font(family, Font.PLAIN, 1);
      if (font.getFamily(Locale.ROOT).equals(family) && font.canDisplayUpTo(text) < 0) {
        return font.deriveFont(size);
      }
    }
    return new Font(Font.SANS_SERIF, Font.PLAIN, 1).deriveFont(size);
  }
}
