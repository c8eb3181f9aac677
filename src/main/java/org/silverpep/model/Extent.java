package org.silverpep.model;

import org.jspecify.annotations.Nullable;

/**
 * A guess at the length of an unknown vector, for the solver's start.
 *
 * @param factor the length, as a multiple of the problem's unit of length unless it is absolute
 * @param absolute whether a class bounds the length outright
 * @param near a point with whose length this one may grow
 */
record Extent(double factor, boolean absolute, @Nullable Point near) {
  static final Extent UNIT = new Extent(1, false, null);

  static Extent near(Point point, double factor) {
    return new Extent(factor, false, point);
  }
}
