package org.silverpep.app.chart;

import java.awt.Graphics2D;

/** Two figures in a row. */
public record SideBySide(Figure left, Figure right) implements Figure {
  @Override
  public int width() {
    return left.width() + right.width();
  }

  @Override
  public int height() {
    return Math.max(left.height(), right.height());
  }

  @Override
  public void paint(Graphics2D graphics) {
    left.paint(graphics);
    graphics.translate(left.width(), 0);
    right.paint(graphics);
    graphics.translate(-left.width(), 0);
  }
}
