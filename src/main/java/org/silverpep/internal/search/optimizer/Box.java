package org.silverpep.internal.search.optimizer;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.silverpep.internal.io.Messages;

/** A family of candidates over ranges of parameters. A place in it is a point of the unit cube. */
public final class Box {
  private static final int MOST_PARAMETERS = 32;

  /** An objective that moves by more than this share of itself over a difference has jumped. */
  private static final double JUMP = 0.05;

  /** A family's way to say that it has no member at some parameters. */
  public static final class NoMember extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    /** Keeps the reason. */
    public NoMember(IllegalArgumentException reason) {
      super(reason.getMessage(), reason);
    }
  }

  /** A parameter's name and ends. */
  public record Range(String name, double low, double high) {
    /** Checks the ends. */
    public Range {
      if (!(low <= high && Double.isFinite(high - low))) {
        throw new IllegalArgumentException(
            "the range of " + Messages.quote(name) + " needs finite numbers LO:HI, with LO <= HI");
      }
    }

    /** Returns some ranges and then this one. */
    public List<Range> after(List<Range> others) {
      if (others.stream().anyMatch(range -> range.name.equals(name))) {
        throw new IllegalArgumentException(Messages.quote(name) + " has two ranges; give one");
      }
      if (others.size() >= MOST_PARAMETERS) {
        throw new IllegalArgumentException(
            "the number of parameters is "
                + (others.size() + 1)
                + ", but must lie between 1 and "
                + MOST_PARAMETERS);
      }
      return Stream.concat(others.stream(), Stream.of(this)).toList();
    }

    /** Returns the value at a share of the way from the low end to the high one. */
    public double at(double share) {
      return share >= 1 ? high : Math.min(high, low + share * (high - low));
    }

    /** Spreads shares evenly over the logarithm, if the range is positive. */
    double logarithmic(double share) {
      return low > 0 && low < high
          ? (low * Math.pow(high / low, share) - low) / (high - low)
          : share;
    }
  }

  private final Function<Map<String, Double>, SearchCandidate> family;
  private final List<Range> ranges;

  /** Makes a box. The family throws {@link NoMember} where it has none. */
  public Box(Function<Map<String, Double>, SearchCandidate> family, List<Range> ranges) {
    if (ranges.isEmpty()) {
      throw new IllegalArgumentException("there is nothing to optimise; give a parameter's range");
    }
    this.family = family;
    this.ranges = ranges;
  }

  List<Range> ranges() {
    return ranges;
  }

  Map<String, Double> values(double[] place) {
    Map<String, Double> values = new LinkedHashMap<>();
    for (int p = 0; p < place.length; p++) {
      values.put(ranges.get(p).name(), ranges.get(p).at(place[p]));
    }
    return Collections.unmodifiableMap(values);
  }

  /**
   * Returns the place of some values. A parameter that has none lies in the middle of its range.
   */
  double[] place(Map<String, Double> values) {
    List<String> names = ranges.stream().map(Range::name).toList();
    double[] place = new double[names.size()];
    Arrays.fill(place, 0.5);
    values.forEach(
        (name, value) -> {
          if (!names.contains(name)) {
            throw new IllegalArgumentException(
                "the start gives "
                    + Messages.quote(name)
                    + ", but the parameters are "
                    + String.join(", ", names));
          }
          Range range = ranges.get(names.indexOf(name));
          if (!(value >= range.low && value <= range.high)) {
            throw new IllegalArgumentException(
                "the start has %s = %s, outside its range %s:%s"
                    .formatted(name, value, range.low, range.high));
          }
          if (range.low < range.high) {
            place[names.indexOf(name)] = (value - range.low) / (range.high - range.low);
          }
        });
    return place;
  }

  SearchCandidate member(double[] place) {
    return family.apply(values(place));
  }

  /**
   * Returns the gradient of the objective in the place, from the members next to a rated one. Where
   * the family ends or changes its shape on one side, the other side serves. If neither does, an
   * entry is NaN.
   */
  double[] gradient(double[] place, SearchCandidate.Rating rating) {
    ToDoubleFunction<SearchCandidate> tangent = rating.tangent();
    double size = Math.abs(rating.upper());
    double[] gradient = new double[place.length];
    for (int p = 0; p < place.length; p++) {
      Range range = ranges.get(p);
      if (range.low() < range.high()) {
        double share = Math.abs(range.at(place[p])) / (range.high() - range.low());
        double width = rating.candidate().difference() * Math.min(1e3, Math.max(1e-3, share));
        gradient[p] = slope(place, p, width, tangent, size);
        if (Double.isNaN(gradient[p])) {
          gradient[p] = slope(place, p, -width, tangent, size);
        }
      }
    }
    return gradient;
  }

  private double slope(
      double[] place, int p, double width, ToDoubleFunction<SearchCandidate> tangent, double size) {
    double[] moved = place.clone();
    moved[p] += width;
    if (moved[p] < 0 || moved[p] > 1) {
      return Double.NaN;
    }
    try {
      double change = tangent.applyAsDouble(member(moved));
      return Math.abs(change) <= JUMP * size ? change / width : Double.NaN;
    } catch (NoMember e) {
      return Double.NaN;
    }
  }
}
