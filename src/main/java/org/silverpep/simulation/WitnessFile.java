package org.silverpep.simulation;

import java.nio.file.Path;
import java.util.List;
import org.silverpep.internal.io.AtomicFile;
import org.silverpep.internal.io.Messages;
import org.silverpep.internal.io.TextInput;
import org.silverpep.schedule.Schedule;

/**
 * A witness with the question that it was made for, as it is saved.
 *
 * @param witness the functions and points
 * @param schedule the steps
 * @param method proximal, projected or gd
 * @param problemClass smooth or quadratic
 * @param metric what is measured at the end
 * @param initial the distance or the gap
 * @param mu the question's mu / L; the witness may be more strongly convex
 * @param ratio what a run reached when the file was made; run again rather than trust it
 */
public record WitnessFile(
    Witness witness,
    Schedule schedule,
    String method,
    String problemClass,
    Quantity metric,
    Quantity initial,
    double mu,
    double ratio) {

  /** Checks that the witness is a problem of the stated kind. */
  public WitnessFile {
    requireOneOf("method", method, List.of("proximal", "projected", "gd"));
    requireOneOf("class", problemClass, List.of("smooth", "quadratic"));
    if (initial == Quantity.GRADIENT) {
      throw new IllegalArgumentException("initial must be distance or gap");
    }
    if (!(Double.isFinite(mu) && mu <= witness.mu() && witness.mu() <= 1)) {
      throw new IllegalArgumentException(
          "mu is " + mu + " and f_mu is " + witness.mu() + ", but mu <= f_mu <= 1 must hold");
    }
    if (method.equals("gd") && witness.kind() != Witness.Kind.NONE) {
      throw new IllegalArgumentException("the method is gd, so h must be zero");
    }
    if (method.equals("projected") && witness.kind() == Witness.Kind.MAXIMUM) {
      throw new IllegalArgumentException("the method is projected, so h must be an indicator");
    }
    if (problemClass.equals("quadratic") && witness.mu() < 1 && witness.envelope().count() > 1) {
      throw new IllegalArgumentException("the class is quadratic, so f must have one piece");
    }
    if (!Double.isFinite(ratio)) {
      throw new IllegalArgumentException("the ratio is " + ratio + ", but must be finite");
    }
  }

  private static void requireOneOf(String name, String value, List<String> choices) {
    if (!choices.contains(value)) {
      throw new IllegalArgumentException(
          name + " is " + Messages.quote(value) + ", but must be one of " + choices);
    }
  }

  /** Reads a file, and checks its form, its limits and its minimiser. */
  public static WitnessFile read(Path file) {
    String text = TextInput.read(file, WitnessReader.MAX_MEGABYTES);
    try {
      return WitnessReader.read(text);
    } catch (IllegalArgumentException e) {
      throw Messages.at(file.toString(), e);
    }
  }

  /** Writes the file whole or not at all, and only if {@link #read} would accept it. */
  public void write(Path file) {
    String text = WitnessWriter.text(this);
    try {
      if (text.length() > WitnessReader.MAX_MEGABYTES << 20) {
        throw new IllegalArgumentException(
            "it would pass the limit of " + WitnessReader.MAX_MEGABYTES + " MiB; use fewer steps");
      }
      WitnessReader.read(text);
    } catch (IllegalArgumentException e) {
      throw Messages.at("cannot write " + file, e);
    }
    AtomicFile.writeString(file, text);
  }
}
