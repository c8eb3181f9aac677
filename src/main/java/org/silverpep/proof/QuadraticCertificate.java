package org.silverpep.proof;

import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import org.silverpep.internal.exact.schedule.PolynomialChecker;
import org.silverpep.internal.io.AtomicFile;
import org.silverpep.internal.run.Deadline;

/**
 * A claimed bound for plain gradient descent on quadratics whose Hessian lies between mu and L. It
 * needs no multipliers, as the check bounds a polynomial.
 *
 * @param claim the setting, the steps and the bound; here it is about quadratics alone
 */
public record QuadraticCertificate(Claim claim) implements Proof {
  /** Refuses a method with a second function. */
  public QuadraticCertificate {
    if (claim.method() != Claim.Method.GD) {
      throw new IllegalArgumentException("a certificate for quadratics is about the method gd");
    }
  }

  @Override
  public double upper() {
    return claim.upper();
  }

  @Override
  public double verify(BooleanSupplier stop) {
    return claim.verified(
        () -> PolynomialChecker.flaw(claim.question(true), upper(), new Deadline(stop)));
  }

  @Override
  public void write(Path file) {
    AtomicFile.writeString(file, CertificateWriter.json(this));
  }
}
