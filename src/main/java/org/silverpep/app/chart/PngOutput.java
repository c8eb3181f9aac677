package org.silverpep.app.chart;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Writes a figure as PNG. */
final class PngOutput {
  private static final int PIXELS_PER_POINT = 4;

  private PngOutput() {}

  static void write(Figure figure, OutputStream out) throws IOException {
    BufferedImage image =
        new BufferedImage(
            figure.width() * PIXELS_PER_POINT,
            figure.height() * PIXELS_PER_POINT,
            BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(PIXELS_PER_POINT, PIXELS_PER_POINT);
    Pen.paint(figure, graphics);
    graphics.dispose();
    try (var stream = new MemoryCacheImageOutputStream(out)) {
      ImageIO.write(image, "png", stream);
    }
  }
}
