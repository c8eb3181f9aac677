package org.silverpep.internal.exact.silver;

import java.util.Optional;
import org.silverpep.internal.exact.Surd;

/** The two claims that rest on signs. Each check returns the first fault that it finds. */
final class Signs {
  private Signs() {}

  static Optional<String> multiplierFault(SilverCertificate certificate) {
    return negativeEntry(certificate, "lambda", certificate.lambda())
        .or(() -> negativeEntry(certificate, "mu", certificate.mu()));
  }

  private static Optional<String> negativeEntry(
      SilverCertificate of, String name, SurdMatrix weights) {
    for (int i = 0; i < weights.order(); i++) {
      for (int j = 0; j < weights.order(); j++) {
        if (i != j && weights.get(i, j).signum() < 0) {
          return Optional.of(name + "(" + of.point(i) + "," + of.point(j) + ") is negative");
        }
      }
    }
    return Optional.empty();
  }

  /** A symmetric S is PSD if S(0,0) > 0 and the Schur complement of that entry is a Laplacian. */
  static Optional<String> slackFault(SurdMatrix slack) {
    Surd pivot = slack.get(0, 0);
    if (pivot.signum() <= 0) {
      return Optional.of("S(0,0) is not positive");
    }
    for (int i = 1; i < slack.order(); i++) {
      for (int j = 0; j < i; j++) {
        if (!slack.get(i, j).equals(slack.get(j, i))) {
          return Optional.of("S is not symmetric at (" + i + "," + j + ")");
        }
      }
      Surd factor = slack.get(i, 0).over(pivot);
      Surd sum = Surd.ZERO;
      for (int j = 1; j < slack.order(); j++) {
        Surd entry = slack.get(i, j).minus(factor.times(slack.get(0, j)));
        if (i != j && entry.signum() > 0) {
          return Optional.of("the Schur complement is positive at (" + i + "," + j + ")");
        }
        sum = sum.plus(entry);
      }
      if (!sum.isZero()) {
        return Optional.of("row " + i + " of the Schur complement does not sum to 0");
      }
    }
    return Optional.empty();
  }
}
