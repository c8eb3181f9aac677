/**
 * Internal. Figures for papers and pages. A {@link org.silverpep.app.chart.Figure} draws itself
 * with Java 2D, and a {@link org.silverpep.app.chart.FigureFormat} writes any figure as SVG, PNG or
 * PDF without a display. The package knows nothing of rates.
 */
@NullMarked
package org.silverpep.app.chart;

import org.jspecify.annotations.NullMarked;
