package org.silverpep.proof;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.silverpep.internal.exact.Check;
import org.silverpep.internal.exact.Surd;
import org.silverpep.internal.exact.induction.InductionFile;
import org.silverpep.internal.exact.induction.InductionProof;
import org.silverpep.internal.exact.line.LineClaim;
import org.silverpep.internal.exact.line.LineFile;
import org.silverpep.internal.exact.line.LineProof;
import org.silverpep.internal.io.AtomicFile;
import org.silverpep.internal.json.Cursor;
import org.silverpep.internal.run.Deadline;

/**
 * A claim that a worst case equals a number, with what is meant to prove it. It is about one
 * schedule, or about the silver steps of every level.
 *
 * <pre>{@code
 * TightCertificate.silver().verify();
 * }</pre>
 */
public final class TightCertificate implements Proof {
  private static final int MOST_MEGABYTES = 16;
  private static final String WORST = "the worst case of (F(xn) - F*) / (L |x0 - x*|^2) ";

  private final String text;
  private final String claim;
  private final String exact;
  private final List<String> steps;
  private final double upper;
  private final Function<Deadline, Optional<String>> check;

  private TightCertificate(LineProof proof) {
    LineClaim stated = proof.claim();
    text = LineFile.text(proof);
    exact = stated.rate().toString();
    steps = stated.steps().stream().map(Surd::toString).toList();
    claim =
        WORST
            + "of "
            + (stated.composite() ? "proximal and projected" : "plain")
            + " GD with these steps, over convex L-smooth f, is exactly "
            + exact;
    upper = stated.rate().roundedUp();
    check = proof::fault;
  }

  private TightCertificate(InductionProof proof) {
    text = InductionFile.text(proof);
    exact = InductionProof.FORMULA;
    steps = List.of();
    claim =
        "for every k >= 1, "
            + WORST
            + "of proximal and projected GD with 2^k - 1 silver steps, over convex L-smooth f, is exactly "
            + exact;
    upper = Surd.of(0, 1, 8).roundedUp();
    check = stop -> Check.firstFault(proof.checks(stop));
  }

  /** Returns the proof that 2^k - 1 silver steps have the rate 1 / (4 rho^k - 4), for every k. */
  public static TightCertificate silver() {
    return new TightCertificate(InductionFile.stored());
  }

  /**
   * Reads the text of a file, without verifying it.
   *
   * @throws IllegalArgumentException if it is no such certificate, or is past a limit
   */
  public static TightCertificate parse(String text) {
    if (text.length() > MOST_MEGABYTES << 20) {
      throw new IllegalArgumentException(
          "the certificate of an exact rate has at most " + MOST_MEGABYTES + " MB");
    }
    return Cursor.peek(text, "kind").equals(Optional.of(InductionFile.KIND))
        ? new TightCertificate(InductionFile.parse(text))
        : new TightCertificate(LineFile.parse(text));
  }

  /** Returns what the check is of, as a sentence. */
  public String claim() {
    return claim;
  }

  /** Returns the claimed rate, such as {@code 1/22}; for every level, its formula in k. */
  public String exact() {
    return exact;
  }

  /** Returns the exact steps, such as {@code 4/3}; none if the claim is about every level. */
  public List<String> steps() {
    return steps;
  }

  /** Returns the rate, rounded up. For every level that is the largest rate, at k = 1. */
  @Override
  public double upper() {
    return upper;
  }

  @Override
  public double verify(BooleanSupplier stop) {
    Optional<String> fault = check.apply(new Deadline(stop));
    if (fault.isPresent()) {
      throw new ProofException(fault.get());
    }
    return upper;
  }

  @Override
  public void write(Path file) {
    AtomicFile.writeString(file, text);
  }
}
