package org.silverpep.internal.exact.line;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.silverpep.internal.exact.ExactRateFormat;
import org.silverpep.internal.exact.ExactRateFormat.SurdReader;
import org.silverpep.internal.exact.Surd;
import org.silverpep.internal.json.Cursor;
import org.silverpep.internal.json.JsonObject;
import org.silverpep.internal.json.JsonWriter;
import org.silverpep.internal.json.JsonWriter.Tall;

/** A schedule's exact rate as JSON, with its instance and its multipliers. */
public final class LineFile {
  public static final String KIND = "tight";

  private static final int MOST_STEPS = 16_383;
  private static final int MOST_MULTIPLIERS = 5_000;
  private static final int MOST_STEP_BITS = 1_200;
  private static final int MOST_MULTIPLIER_BITS = 1 << 14;

  /** The most operations on numbers, each times the square of their binary digits, as for a gcd. */
  private static final double MOST_WORK = 2e11;

  /** About how many operations one step of a block takes. */
  private static final double GLUING = 1_000;

  private static final List<String> FIELDS =
      List.of("method", "steps", "rate", "instance", "blocks", "multipliers");

  /** The steps from one iterate to a later one. */
  private record Stretch(int from, int to, boolean closed) {}

  private final Map<String, Surd> multipliers = new LinkedHashMap<>();
  private final SurdReader stepReader = new SurdReader(MOST_STEP_BITS);
  private final SurdReader weightReader = new SurdReader(MOST_MULTIPLIER_BITS);
  private List<Surd> steps = List.of();
  private List<Stretch> blocks = List.of();
  private boolean composite;
  private String function = "";
  private Surd rate = Surd.ZERO;
  private Surd slope = Surd.ZERO;

  private LineFile() {}

  /** Reads the text of a file, without verifying it. */
  public static LineProof parse(String text) {
    LineFile file = new LineFile();
    ExactRateFormat.read(text, KIND, FIELDS, file::field);
    if (!file.function.equals(function(file.composite))) {
      throw new IllegalArgumentException(
          "this method's instance is the function " + function(file.composite));
    }
    LineClaim claim = new LineClaim(file.composite, file.steps, file.rate);
    List<Segment> segments = file.segments();
    double stepBits = file.stepReader.bits();
    double bits = stepBits + file.weightReader.bits();
    double rows = (double) file.multipliers.size() * segments.size();
    if (rows * bits * bits + GLUING * file.steps.size() * stepBits * stepBits > MOST_WORK) {
      throw new IllegalArgumentException(
          "the exact check would take too long, as the proof has too many long numbers");
    }
    return new LineProof(claim, file.slope, segments, file.multipliers);
  }

  private void field(Cursor at, String field) {
    switch (field) {
      case "method" -> {
        at.require(List.of("gd", "proximal").contains(at.text()), "method is not gd or proximal");
        composite = !at.text().equals("gd");
      }
      case "steps" -> {
        steps = at.list(MOST_STEPS, () -> step(at));
        at.require(!steps.isEmpty(), "there are no steps");
      }
      case "rate" -> {
        rate = new SurdReader(MOST_MULTIPLIER_BITS).read(at);
        at.require(Math.abs(rate.magnitude()) < 1000, "the rate is outside the range of a double");
      }
      case "instance" ->
          ExactRateFormat.fields(
              at,
              List.of("function", "slope"),
              name -> {
                if (name.equals("slope")) {
                  slope = new SurdReader(MOST_MULTIPLIER_BITS).read(at);
                } else {
                  function = at.text();
                }
              });
      case "blocks" -> blocks = at.list(LineProof.MOST_SEGMENTS, () -> stretch(at));
      default -> {
        at.fields(
            name -> {
              at.require(name.matches("[\\w(),*]{1,20}"), "this is no name like f(3,7)");
              at.require(
                  multipliers.size() < MOST_MULTIPLIERS,
                  "there are more than " + MOST_MULTIPLIERS + " multipliers");
              multipliers.put(name, weightReader.read(at));
            });
      }
    }
  }

  private Surd step(Cursor at) {
    Surd step = stepReader.read(at);
    at.require(step.signum() > 0, "an exact rate needs positive steps");
    return step;
  }

  private static Stretch stretch(Cursor at) {
    String shape = "[first iterate, last iterate, whether it is closed]";
    at.open(shape);
    int from = at.whole("an iterate", MOST_STEPS);
    at.advance(shape);
    int to = at.whole("an iterate", MOST_STEPS);
    at.advance(shape);
    boolean closed = at.flag();
    at.close(shape);
    return new Stretch(from, to, closed);
  }

  /** Cuts the file's own steps, so a block cannot stand for other steps than those claimed. */
  private List<Segment> segments() {
    List<Segment> segments = new ArrayList<>();
    int done = 0;
    for (Stretch block : blocks) {
      if ((block.from <= done && done > 0) || block.to <= block.from || block.to > steps.size()) {
        throw new IllegalArgumentException(
            "the block from "
                + block.from
                + " to "
                + block.to
                + " is empty, passes the last step, or has no step between it and the one before");
      }
      addSingles(segments, done, block.from - 1);
      Surd step = block.from == 0 ? Surd.ZERO : steps.get(block.from - 1);
      segments.add(
          new Segment(step, StepTree.of(steps.subList(block.from, block.to)), block.closed));
      done = block.to;
    }
    addSingles(segments, done, steps.size());
    if (segments.size() > LineProof.MOST_SEGMENTS) {
      throw new IllegalArgumentException(
          "more than " + LineProof.MOST_SEGMENTS + " steps are outside the blocks");
    }
    return segments;
  }

  private void addSingles(List<Segment> segments, int from, int to) {
    for (int t = from; t < to; t++) {
      segments.add(new Segment(steps.get(t), StepTree.EMPTY, false));
    }
  }

  private static String function(boolean composite) {
    return composite ? "half-line" : "huber";
  }

  /** Returns the text of the file. */
  public static String text(LineProof proof) {
    LineClaim claim = proof.claim();
    if (claim.steps().size() > MOST_STEPS) {
      throw new IllegalArgumentException(
          "the file of an exact rate holds at most " + MOST_STEPS + " steps");
    }
    List<List<Object>> blocks = new ArrayList<>();
    long end = 0;
    for (Segment segment : proof.segments()) {
      end += segment.length();
      if (segment.block().length() > 0) {
        blocks.add(List.of(end - segment.block().length(), end, segment.closed()));
      }
    }
    JsonObject multipliers = new JsonObject();
    proof.multipliers().forEach((name, weight) -> multipliers.put(name, weight.toString()));
    JsonObject instance =
        new JsonObject()
            .put("function", function(claim.composite()))
            .put("slope", proof.slope().toString());
    return JsonWriter.file(
        new Tall(
            ExactRateFormat.header(KIND)
                .put("method", claim.composite() ? "proximal" : "gd")
                .put("steps", claim.steps().stream().map(Surd::toString).toList())
                .put("rate", claim.rate().toString())
                .put("instance", instance)
                .put("blocks", blocks)
                .put("multipliers", new Tall(multipliers))));
  }
}
