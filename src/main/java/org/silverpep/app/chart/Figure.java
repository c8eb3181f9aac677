package org.silverpep.app.chart;

import java.awt.Graphics2D;

/** A drawing, measured in points of 1/72 inch from its top left corner. */
public interface Figure {
  /** Returns the width. */
  int width();

  /** Returns the height. */
  int height();

  /** Draws on a white ground. */
  void paint(Graphics2D graphics);
}
