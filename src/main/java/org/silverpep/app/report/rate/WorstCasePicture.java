package org.silverpep.app.report.rate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.silverpep.analysis.Initial;
import org.silverpep.analysis.Setting;
import org.silverpep.analysis.WorstCase;
import org.silverpep.app.chart.Axis;
import org.silverpep.app.chart.Figure;
import org.silverpep.app.chart.LineChart;
import org.silverpep.app.chart.PathChart;
import org.silverpep.app.chart.Series;
import org.silverpep.app.chart.SideBySide;
import org.silverpep.app.report.Decimals;
import org.silverpep.app.report.SettingText;
import org.silverpep.app.report.Text;
import org.silverpep.internal.linalg.Vectors;
import org.silverpep.internal.rate.Quantities;
import org.silverpep.schedule.Iterate;
import org.silverpep.simulation.Instance;
import org.silverpep.simulation.ProximableTerm;
import org.silverpep.simulation.Witness;

/** A witness with the run on it, beside the error at each step. */
public final class WorstCasePicture {
  private static final int SAMPLES = 240;

  /** A run that leaves a line by less than this share of its variance is drawn on that line. */
  private static final double OFF_THE_LINE = 1e-6;

  private final WorstCase worst;
  private final Setting setting;
  private final Witness witness;
  private final Instance instance;
  private final List<double[]> iterates;
  private final Map<String, double[]> landmarks = new LinkedHashMap<>();
  private final LeadingPlane plane;

  /** From a gap at mu = 0 the minimiser may be any distance away, and is left out. */
  private final boolean near;

  private WorstCasePicture(WorstCase worst, Witness witness) {
    this.worst = worst;
    this.witness = witness;
    setting = worst.setting();
    instance = Instance.of(witness);
    iterates = instance.iterates(new Outcome.Solved(worst).run());
    near =
        setting.initial() == Initial.DISTANCE
            || setting.relativeMu() != 0
            || witness.dimension() == 1;
    List<double[]> points = new ArrayList<>(iterates);
    if (near) {
      landmarks.put("x*", witness.minimiser());
      points.add(witness.minimiser());
      Collections.reverse(points);
    }
    plane = new LeadingPlane(points);
    if (worst.iterate() == Iterate.AVERAGE) {
      double[] mean = new double[witness.dimension()];
      iterates.stream().skip(1).forEach(x -> Vectors.add(1.0 / worst.schedule().n(), x, mean));
      landmarks.put("mean", mean);
    }
  }

  /** Draws the function if the run is along a line, and otherwise the run in its leading plane. */
  public static Figure of(WorstCase worst, Witness witness) {
    WorstCasePicture picture = new WorstCasePicture(worst, witness);
    return new SideBySide(picture.isLine() ? picture.graph() : picture.map(), picture.errors());
  }

  private boolean isLine() {
    if (witness.dimension() == 1) {
      return true;
    }
    double highest = iterates.stream().mapToDouble(this::gap).max().orElseThrow();
    return 1 - plane.share(0) <= OFF_THE_LINE
        && iterates.stream()
            .allMatch(
                x ->
                    Math.abs(gap(plane.along(plane.coordinate(0, x))) - gap(x)) <= 0.005 * highest);
  }

  private double smooth(double[] x) {
    return witness.smooth().value(x) - witness.smooth().value(witness.minimiser());
  }

  private double gap(double[] x) {
    ProximableTerm h = witness.proximable();
    return smooth(x) + (h.value(x) - h.value(witness.minimiser()));
  }

  private String title() {
    return "Worst case of "
        + worst.misjudgement().map(found -> Decimals.nearest(found.factor(), 4) + "*").orElse("")
        + Text.shorten(worst.schedule().name(), 28)
        + ", n = "
        + worst.schedule().n();
  }

  private PathChart graph() {
    double[] marked =
        Stream.concat(iterates.stream(), landmarks.values().stream())
            .mapToDouble(x -> plane.coordinate(0, x))
            .sorted()
            .toArray();
    double length = marked[marked.length - 1] - marked[0];
    double first = marked[0] - 0.08 * length;
    double[] grid =
        DoubleStream.concat(
                Arrays.stream(marked),
                IntStream.rangeClosed(0, SAMPLES)
                    .mapToDouble(k -> first + 1.16 * length * k / SAMPLES))
            .sorted()
            .toArray();
    Series total = curve("F = f + h", Series.Style.SOLID, grid, this::gap);
    Series smooth = curve("f alone", Series.Style.DASHED, grid, this::smooth);
    List<Series> curves = List.of(total, smooth);
    if (total.points().equals(smooth.points())) {
      curves = List.of(new Series("F = f", 0, Series.Style.SOLID, total.points()));
    } else if (total.points().stream().anyMatch(point -> Double.isInfinite(point.y()))) {
      curves =
          List.of(
              new Series("F = f on the feasible set", 0, Series.Style.SOLID, total.points()),
              new Series("f beyond it", 0, Series.Style.DASHED, smooth.points()));
    }
    return chart(
        title() + (witness.dimension() == 1 ? "" : ", on the line of its iterates"),
        Axis.linear(near ? "x − x*" : "x − x0"),
        Axis.linear("height above x*, for L = 1"),
        curves,
        this::gap);
  }

  private Series curve(
      String name, Series.Style style, double[] grid, ToDoubleFunction<double[]> value) {
    return new Series(
        name,
        0,
        style,
        Arrays.stream(grid)
            .mapToObj(at -> new Series.Point(at, value.applyAsDouble(plane.along(at))))
            .toList());
  }

  private PathChart map() {
    return chart(
        title()
            + (witness.dimension() == 2
                ? ", in its plane"
                : ", in the leading plane of " + witness.dimension() + " dimensions"),
        axis("first", 0),
        axis("second", 1),
        List.of(),
        x -> plane.coordinate(1, x));
  }

  private Axis axis(String name, int axis) {
    return Axis.linear(
        String.format(
            Locale.ROOT,
            "%s axis, %.1f%% of the variance",
            name,
            100 * Math.max(0, plane.share(axis))));
  }

  private PathChart chart(
      String title, Axis x, Axis y, List<Series> curves, ToDoubleFunction<double[]> height) {
    BiFunction<String, double[], PathChart.Stop> stop =
        (name, point) ->
            new PathChart.Stop(name, plane.coordinate(0, point), height.applyAsDouble(point));
    return new PathChart(
        title,
        x,
        y,
        curves,
        IntStream.range(0, iterates.size())
            .mapToObj(t -> stop.apply(Integer.toString(t), iterates.get(t)))
            .toList(),
        landmarks.entrySet().stream()
            .map(each -> stop.apply(each.getKey(), each.getValue()))
            .toList(),
        curves.isEmpty());
  }

  private LineChart errors() {
    List<Series> curves =
        new ArrayList<>(List.of(errors("on this problem, at each iterate", 1, Iterate.LAST)));
    if (worst.iterate() != Iterate.LAST) {
      String name = worst.iterate() == Iterate.BEST ? "at the best" : "at the mean";
      curves.add(
          errors(name + (setting.countsStart() ? " of x0..xt" : " of x1..xt"), 2, worst.iterate()));
    }
    boolean closed = new Outcome.Solved(worst).closed();
    List<Series.Point> measured = curves.get(curves.size() - 1).points();
    curves.add(
        new Series(
            closed
                ? "the rate, " + Decimals.up(worst.upper(), 7)
                : "the lower bound on the rate, " + Decimals.down(worst.lower(), 7),
            6,
            Series.Style.DASHED,
            List.of(measured.get(measured.size() - 1))));
    return new LineChart(
        SettingText.title(setting),
        Axis.linear("steps taken, t").counting(),
        Axis.log(SettingText.ratio(setting, Iterate.LAST, "t")),
        curves);
  }

  private Series errors(String name, int group, Iterate iterate) {
    double[] ratios =
        instance
            .run(new Outcome.Solved(worst).run(), iterate)
            .withStart(setting.countsStart())
            .ratios(Quantities.of(setting.metric()), Quantities.of(setting.initial()));
    return Series.indexed(name, group, Series.Style.SOLID, ratios);
  }
}
