package org.silverpep.internal.contraction;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.silverpep.internal.certify.CertificateSearch;
import org.silverpep.internal.exact.form.Derivation;
import org.silverpep.internal.exact.form.ExactForm;
import org.silverpep.internal.exact.form.FormProof;
import org.silverpep.internal.exact.form.PeriodProof;
import org.silverpep.internal.exact.form.PeriodProofFile;
import org.silverpep.internal.exact.form.ProofFile;
import org.silverpep.internal.exact.form.Rational;
import org.silverpep.internal.exact.form.Sparse;
import org.silverpep.internal.form.Form;
import org.silverpep.internal.form.Name;
import org.silverpep.internal.run.Deadline;
import org.silverpep.internal.run.SolveContext;
import org.silverpep.proof.ContractionCertificate;

/**
 * Makes the certificate of a period from an exact proof for its {@link LinkedCopies}. The links'
 * multipliers give the Lyapunov function, and those of each copy prove one condition on it.
 */
final class PeriodCertificates {
  private PeriodCertificates() {}

  /** Returns a certificate that has been verified, of a constant or else of a total. */
  static ContractionCertificate of(
      PeriodQuestion question, Bound bound, boolean total, SolveContext context) {
    FormProof linked =
        ProofFile.parse(new CertificateSearch(bound.solved(), context, "").whole().json()).proof();
    Rational factor = linked.fractions().getOrDefault(bound.factor(), Rational.of(bound.factor()));
    Map<Name, Rational> lyapunov = new LinkedHashMap<>();
    for (Name term : question.repeated().period().terms().keySet()) {
      lyapunov.put(
          term, factor.times(linked.weights().getOrDefault(term.toString(), Rational.ZERO)));
    }
    Form form = question.repeated().form();
    List<Derivation> conditions =
        List.of(
            part(linked, form, 0, factor),
            part(linked, form, 1, factor),
            part(linked, form, 2, Rational.ONE));
    PeriodProof proof =
        new PeriodProof(
            question.repeated(),
            total ? null : factor,
            linked.upper(),
            linked.fractions(),
            lyapunov,
            conditions);
    ContractionCertificate certificate =
        ContractionCertificate.parse(
            new PeriodProofFile(proof, question.description(), question.method(), question.memory())
                .text());
    certificate.verify(context::stop);
    return certificate;
  }

  private static Derivation part(FormProof linked, Form form, int copy, Rational scale) {
    String prefix = LinkedCopies.PREFIXES.get(copy);
    Map<String, Rational> weights = new LinkedHashMap<>();
    linked
        .weights()
        .forEach(
            (row, weight) -> {
              if (row.startsWith(prefix)) {
                weights.put(row.substring(prefix.length()), weight.times(scale));
              }
            });
    // The matrix has a block for each copy, so a null direction's part in any block is null too.
    int factors = new ExactForm(form, linked.fractions(), Deadline.none()).order() - form.vectors();
    List<Sparse> directions = new ArrayList<>();
    for (Sparse direction : linked.nullDirections()) {
      if (place(direction.last(), copy, form.vectors(), factors) >= 0) {
        Sparse own = new Sparse();
        direction
            .entries()
            .forEach(
                (index, entry) -> {
                  int place = place(index, copy, form.vectors(), factors);
                  if (place >= 0) {
                    own.add(place, entry);
                  }
                });
        directions.add(own);
      }
    }
    return new Derivation(
        linked.equations().stream()
            .filter(row -> row.startsWith(prefix))
            .map(row -> row.substring(prefix.length()))
            .toList(),
        weights,
        directions);
  }

  /**
   * Returns the index in a copy of a vector of the linked model, or -1 if it is another copy's. The
   * vectors of all copies come first, and then the factors that their quadratic families add.
   */
  private static int place(int index, int copy, int vectors, int factors) {
    int further = index - LinkedCopies.PREFIXES.size() * vectors;
    if (further < 0) {
      return index / vectors == copy ? index % vectors : -1;
    }
    return further / factors == copy ? vectors + further % factors : -1;
  }
}
