package org.silverpep.app.chart;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;

class LineChartTest {
  private static Series curve(String name, double... y) {
    return Series.indexed(name, 0, Series.Style.SOLID, y);
  }

  private static LineChart chart(Series... curves) {
    return new LineChart("title", Axis.linear("t"), Axis.log("y"), List.of(curves));
  }

  @Test
  void aHugeCurveLeavesTheFrameAndTheLegendSaysSo() {
    LineChart chart = chart(curve("a", 0.25, 1e-3), curve("b", 0.2, 2.7e18)).withoutOutliers();
    assertEquals(2.5, chart.ceiling());
    assertTrue(FigureFormat.svg(chart).contains("b (off the scale, up to 2.7e18)"));
  }

  @Test
  void neitherALoneHugeCurveNorOneAboveATinyOneIsCut() {
    for (LineChart chart :
        List.of(chart(curve("a", 1, 1e18)), chart(curve("a", 1e-20), curve("b", 0.5)))) {
      assertEquals(Double.POSITIVE_INFINITY, chart.withoutOutliers().ceiling());
    }
  }

  @Test
  void everyRangeGetsAFewTicksInOrder() {
    Random random = new Random(1);
    for (int trial = 0; trial < 5000; trial++) {
      double least = Math.pow(10, 400 * random.nextDouble() - 250);
      double spread = Math.pow(10, Math.pow(10, 19 * random.nextDouble() - 17));
      Axis axis = new Axis("", random.nextBoolean(), false);
      List<AxisScale.Tick> ticks = new AxisScale(axis, least, least * spread).ticks();
      String context = least + " * " + spread + " " + axis + ticks;
      assertTrue(ticks.size() >= 2 && ticks.size() <= 9, context);
      double last = -0.01;
      for (AxisScale.Tick tick : ticks) {
        assertTrue(last < tick.position() && tick.position() < 1.01, context);
        last = tick.position();
      }
    }
  }

  @Test
  void aTickStandsAtItsValue() {
    AxisScale scale = new AxisScale(Axis.log("n").counting(), 1, 15);
    assertEquals(
        List.of("1", "2", "5", "10"), scale.ticks().stream().map(AxisScale.Tick::text).toList());
    assertEquals(scale.position(5), scale.ticks().get(2).position(), 1e-12);
  }

  @Test
  void oddNamesAndValuesGiveWellFormedSvg() throws Exception {
    String svg =
        FigureFormat.svg(
            chart(curve("<b>&\u0001", 1, 0, Double.NaN, 2, Double.POSITIVE_INFINITY), curve("e")));
    var document =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(svg.getBytes(StandardCharsets.UTF_8)));
    assertTrue(document.getDocumentElement().getTextContent().contains("<b>&"));
    assertFalse(svg.contains("NaN"));
  }

  @Test
  void aLongCurveMakesASmallFile() {
    double[] y = new Random(1).doubles(200_000).toArray();
    assertTrue(FigureFormat.svg(chart(curve("noise", y))).length() < 150_000);
  }
}
