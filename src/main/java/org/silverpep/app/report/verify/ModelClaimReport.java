package org.silverpep.app.report.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.silverpep.app.report.BracketText;
import org.silverpep.app.report.Decimals;
import org.silverpep.app.report.Digits;
import org.silverpep.app.report.Fields;
import org.silverpep.app.report.Report;
import org.silverpep.app.report.Table;
import org.silverpep.app.report.Text;
import org.silverpep.internal.exact.form.ModelText;
import org.silverpep.internal.exact.form.ProofFile;
import org.silverpep.internal.exact.form.RateQuestion;
import org.silverpep.internal.io.Messages;
import org.silverpep.proof.ModelCertificate;

/** The outcome of checking a model's certificate. Its claim comes from the checked content. */
public final class ModelClaimReport implements Report {
  /** A summary shows this many functions and conditions, and this much of a formula. */
  private static final int MOST_SHOWN = 12;

  private static final int WIDTH = 100;

  private final ModelCertificate certificate;
  private final ProofFile file;
  private final ModelText model;
  private final @Nullable String failure;
  private final boolean full;

  /**
   * Makes the report.
   *
   * @param failure why the claim is not proved, or null if it is
   * @param full whether to write out the whole model
   */
  public ModelClaimReport(ModelCertificate certificate, @Nullable String failure, boolean full) {
    this.certificate = certificate;
    this.failure = failure;
    this.full = full;
    file = ProofFile.parse(certificate.json());
    model = new ModelText(file.proof().form());
  }

  private String inequality(Digits digits) {
    RateQuestion question = file.question();
    return question == null
        ? Text.shorten(model.metric(), WIDTH)
            + " <= "
            + Decimals.up(certificate.upper(), digits.or(BracketText.DIGITS))
        : ClaimText.inequality(question, certificate.upper(), digits);
  }

  private String claim() {
    RateQuestion question = file.question();
    if (question != null) {
      return inequality(Digits.USUAL) + " for " + question.describe();
    }
    List<String> given = new ArrayList<>(functions());
    given.add(
        model.conditions().isEmpty()
            ? "no other condition"
            : "the conditions " + String.join(", ", conditionNames()));
    return inequality(Digits.USUAL) + ", given " + String.join("; ", given);
  }

  private List<String> functions() {
    return model.functions().stream()
        .map(f -> "'" + Messages.oneLine(f.family().name()) + "' " + f.description())
        .toList();
  }

  /** Returns the names of the conditions. Those that differ only in their samples count as one. */
  private List<String> conditionNames() {
    Map<String, List<String>> groups = new LinkedHashMap<>();
    for (ModelText.Named row : model.conditions()) {
      String name = Messages.oneLine(row.name());
      groups
          .computeIfAbsent(name.replaceFirst("\\([*0-9,]+\\)$", ""), unused -> new ArrayList<>())
          .add(name);
    }
    List<String> names = new ArrayList<>();
    groups.forEach(
        (group, rows) ->
            names.add(
                rows.size() == 1
                    ? "'" + rows.get(0) + "'"
                    : "'" + group + "' (" + rows.size() + " rows)"));
    return names;
  }

  @Override
  public List<String> lines(Digits digits) {
    Table table = new Table();
    table.add("result", ClaimText.result(failure));
    table.add("claim", inequality(digits));
    RateQuestion question = file.question();
    if (question != null) {
      table.add("for", question.describe());
      table.add("steps", ClaimText.steps(Arrays.toString(question.schedule().steps()), full));
      if (failure == null) {
        table.add("model", "matches a run of this method in this setting, rebuilt exactly");
      }
    }
    addSome(table, "function", functions());
    addSome(
        table,
        "condition",
        model.conditions().size() > MOST_SHOWN
            ? conditionNames()
            : model.conditions().stream()
                .map(
                    row ->
                        "'"
                            + Messages.oneLine(row.name())
                            + "': "
                            + Text.shorten(row.text(), WIDTH))
                .toList());
    table.add("metric", Text.shorten(model.metric(), WIDTH));
    String reading = ClaimText.reading(certificate);
    if (reading != null) {
      table.add("reading", reading);
    }
    table.add("multipliers", Integer.toString(certificate.multipliers().size()));
    if (!certificate.description().isEmpty()) {
      String words = Text.shorten(Messages.oneLine(certificate.description()), 200);
      table.add("description", "(not checked) " + words);
    }
    List<String> lines = table.lines();
    lines.add("");
    if (full) {
      lines.addAll(model.lines());
    } else {
      lines.add("The points and their names are defined in the model; --full writes it out.");
    }
    return lines;
  }

  private static void addSome(Table table, String label, List<String> items) {
    items.stream().limit(MOST_SHOWN).forEach(item -> table.add(label, item));
    if (items.size() > MOST_SHOWN) {
      table.add(label, "and " + (items.size() - MOST_SHOWN) + " more");
    }
  }

  private Fields shared() {
    return new Fields()
        .put("kind", "model")
        .put("upper", certificate.upper())
        .put("description", certificate.description())
        .put("description_checked", false)
        .put("fractions", ClaimText.reading(certificate))
        .put("verified", failure == null)
        .put("reason", failure)
        .put("claim", claim())
        .put("method_checked", file.question() != null && failure == null)
        .put("metric", model.metric());
  }

  private List<String> notes() {
    return certificate.description().isEmpty()
        ? List.of()
        : List.of("the description is not checked");
  }

  @Override
  public Fields document() {
    Fields functions = new Fields();
    model.functions().forEach(f -> functions.put(f.family().name(), f.description()));
    RateQuestion question = file.question();
    Fields fields =
        shared()
            .put("functions", functions)
            .put("conditions", model.conditions().stream().map(ModelText.Named::name).toList())
            .put("question", question == null ? null : question.json())
            .put("notes", notes());
    return full ? fields.put("statement", model.lines()) : fields;
  }

  @Override
  public List<Fields> rows() {
    Fields row = shared().put("notes", notes().isEmpty() ? null : notes().get(0));
    return List.of(full ? row.put("statement", String.join("\n", model.lines())) : row);
  }
}
