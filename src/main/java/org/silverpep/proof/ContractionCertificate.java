package org.silverpep.proof;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import org.silverpep.internal.exact.form.PeriodProofFile;
import org.silverpep.internal.exact.form.Rational;
import org.silverpep.internal.io.AtomicFile;
import org.silverpep.internal.run.Deadline;

/**
 * A period, a Lyapunov function, and the multipliers that are meant to prove a bound for every
 * number of periods. The check builds the conditions on that function from the period. If the
 * certificate states a method and a setting, it also checks that the period is theirs.
 */
public final class ContractionCertificate implements Proof {
  private final String json;
  private final PeriodProofFile file;

  private ContractionCertificate(String json) {
    this.json = json;
    file = PeriodProofFile.parse(json);
  }

  /**
   * Reads the text of a period's certificate, without verifying it.
   *
   * @throws IllegalArgumentException if it is none, or is past a limit
   */
  public static ContractionCertificate parse(String json) {
    return new ContractionCertificate(json);
  }

  /**
   * Returns the constant, or the total if there is no factor. A method has L = 1 and starts at 1.
   */
  @Override
  public double upper() {
    return file.proof().upper();
  }

  /** Returns the factor, rounded up; empty if the claim is about the sum over all periods. */
  public OptionalDouble factor() {
    Rational factor = file.proof().factor();
    if (factor == null) {
      return OptionalDouble.empty();
    }
    double rounded = factor.rounded();
    boolean below = Double.isFinite(rounded) && factor.exceeds(Rational.of(rounded));
    return OptionalDouble.of(below ? Math.nextUp(rounded) : rounded);
  }

  @Override
  public double verify(BooleanSupplier stop) {
    Optional<String> flaw = file.flaw(new Deadline(stop));
    if (flaw.isPresent()) {
      throw new ProofException(flaw.get());
    }
    return upper();
  }

  @Override
  public void write(Path path) {
    AtomicFile.writeString(path, json);
  }

  /** Returns the text of the file, which {@link #parse} reads. */
  public String json() {
    return json;
  }
}
