package org.silverpep.proof;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.silverpep.internal.exact.form.FormProof;
import org.silverpep.internal.exact.form.ProofFile;
import org.silverpep.internal.exact.form.Stop;
import org.silverpep.internal.io.AtomicFile;
import org.silverpep.internal.modelfile.ModelFile;

/**
 * A model, a bound on its metric, and the multipliers that are meant to prove it. The check
 * rebuilds the rows of functions with bounded curvature, and takes all others as they are stated.
 */
public final class ModelCertificate implements Proof {
  private final String json;
  private final FormProof proof;
  private final String description;

  private ModelCertificate(String json, ProofFile file) {
    this.json = json;
    proof = file.proof();
    description = file.description();
  }

  /**
   * Reads the text of a model's certificate, without verifying it.
   *
   * @throws IllegalArgumentException if it is none, or is past a limit
   */
  public static ModelCertificate parse(String json) {
    return new ModelCertificate(json, ProofFile.parse(json));
  }

  @Override
  public double upper() {
    return proof.upper();
  }

  @Override
  public double verify(BooleanSupplier stop) {
    Optional<String> flaw = proof.flaw(new Stop(stop));
    if (flaw.isPresent()) {
      throw new ProofException(flaw.get());
    }
    return upper();
  }

  @Override
  public void write(Path file) {
    AtomicFile.writeString(file, json);
  }

  /** Returns what its writer says that it is about. The check does not cover these words. */
  public String description() {
    return description;
  }

  /** Returns the text of the model's own file. */
  public String model() {
    return ModelFile.text(proof.form());
  }

  /** Returns the rounded weights by row. That of an equation between vectors is infinite. */
  public Map<String, Double> multipliers() {
    Map<String, Double> weights = new LinkedHashMap<>();
    proof.weights().forEach((row, weight) -> weights.put(row, weight.rounded()));
    proof.equations().forEach(row -> weights.put(row, Double.POSITIVE_INFINITY));
    return Collections.unmodifiableMap(weights);
  }

  /** Returns the model's numbers that the proof reads as fractions, such as 1/3, with those. */
  public Map<Double, String> fractions() {
    Map<Double, String> fractions = new LinkedHashMap<>();
    proof.fractions().forEach((number, exact) -> fractions.put(number, exact.toString()));
    return Collections.unmodifiableMap(fractions);
  }
}
