package org.silverpep.proof;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.silverpep.internal.exact.form.FormProof;
import org.silverpep.internal.exact.form.ModelText;
import org.silverpep.internal.exact.form.ProofFile;
import org.silverpep.internal.exact.form.RateQuestion;
import org.silverpep.internal.form.file.ModelFile;
import org.silverpep.internal.io.AtomicFile;
import org.silverpep.internal.run.Deadline;

/**
 * A model, a bound on its metric, and the multipliers that are meant to prove it. The check
 * rebuilds the rows of functions with bounded curvature, and takes all others as they are stated.
 * If the certificate states a method and a setting, it also checks that the model is theirs.
 */
public final class ModelCertificate implements Proof {
  private final String json;
  private final FormProof proof;
  private final ProofFile file;

  private ModelCertificate(String json, ProofFile file) {
    this.json = json;
    proof = file.proof();
    this.file = file;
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

  /**
   * Returns the claim in full, from what the check covers: the method and setting if they are
   * stated, and the model's functions, samples, conditions and metric.
   */
  public List<String> statement() {
    List<String> lines = new ArrayList<>();
    RateQuestion question = file.question();
    if (question != null) {
      lines.add("The model is a run of " + question.describe() + ".");
    }
    lines.addAll(new ModelText(proof.form()).lines());
    fractions().forEach((number, exact) -> lines.add(number + " stands for " + exact));
    lines.add("The metric is at most " + upper());
    return lines;
  }

  /** Returns what its writer says that it is about. The check does not cover these words. */
  public String description() {
    return file.description();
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
