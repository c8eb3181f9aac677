package org.silverpep.app.report.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.silverpep.app.report.BracketText;
import org.silverpep.app.report.Decimals;
import org.silverpep.app.report.Digits;
import org.silverpep.app.report.Fields;
import org.silverpep.app.report.Report;
import org.silverpep.app.report.Table;
import org.silverpep.app.report.Text;
import org.silverpep.internal.exact.form.ModelText;
import org.silverpep.internal.exact.form.PeriodProofFile;
import org.silverpep.internal.exact.form.RateQuestion;
import org.silverpep.internal.form.Period;
import org.silverpep.proof.ContractionCertificate;

/** The outcome of checking a period's certificate. Its claim comes from the checked content. */
public final class ContractionClaimReport implements Report {
  private static final int WIDTH = 100;

  private final ContractionCertificate certificate;
  private final PeriodProofFile file;
  private final Period period;
  private final ModelText model;
  private final @Nullable String failure;
  private final boolean full;

  /**
   * Makes the report.
   *
   * @param failure why the claim is not proved, or null if it is
   * @param full whether to write out the whole period
   */
  public ContractionClaimReport(
      ContractionCertificate certificate, @Nullable String failure, boolean full) {
    this.certificate = certificate;
    this.failure = failure;
    this.full = full;
    file = PeriodProofFile.parse(certificate.json());
    period = file.proof().repeated().period();
    model = new ModelText(file.proof().repeated().form(), period);
  }

  /** Returns the inequality that is claimed, rounded so that it stays true. */
  public String inequality(Digits digits) {
    int shown = digits.or(BracketText.DIGITS);
    String upper = Decimals.up(certificate.upper(), shown);
    String bound =
        certificate.factor().isEmpty()
            ? upper
            : upper + " * " + Decimals.up(certificate.factor().getAsDouble(), shown) + "^k";
    RateQuestion question = file.question();
    String definition =
        question == null
            ? Text.shorten(model.metric(), WIDTH) + " <= " + bound
            : ClaimText.definition(question)
                .replace("rate", bound)
                .replace("xn", "x")
                .replace("sn", "s");
    return (certificate.factor().isEmpty()
            ? "summed over the ends of the first k periods, "
            : "at the end of period k, ")
        + definition
        + ", for every k >= 1";
  }

  private String subject() {
    RateQuestion question = file.question();
    return question != null
        ? question.describe() + ", repeated for ever"
        : "every sequence of runs of the stored period in which each starts from the state of the one before";
  }

  private @Nullable String reading() {
    return ClaimText.reading(file.proof().fractions());
  }

  private List<String> statement() {
    List<String> lines = new ArrayList<>(model.lines());
    lines.addAll(model.carried());
    return lines;
  }

  @Override
  public List<String> lines(Digits digits) {
    Table table = new Table();
    table.add("result", ClaimText.result(failure));
    table.add("claim", inequality(digits));
    table.add("for", subject());
    RateQuestion question = file.question();
    if (question != null) {
      table.add("steps", ClaimText.steps(Arrays.toString(question.schedule().steps()), full));
    } else {
      model
          .functions()
          .forEach(f -> table.add("function", "'" + f.family().name() + "' " + f.description()));
      model.conditions().stream()
          .filter(row -> period.initial().contains(row.name()))
          .forEach(
              row ->
                  table.add(
                      "at first", "'" + row.name() + "': " + Text.shorten(row.text(), WIDTH)));
    }
    String reading = reading();
    if (reading != null) {
      table.add("reading", reading);
    }
    if (!file.description().isEmpty()) {
      table.add("description", "(not checked) " + Text.shorten(file.description(), 200));
    }
    List<String> lines = table.lines();
    lines.add("");
    lines.addAll(
        full
            ? statement()
            : List.of("The period and its state are defined in the model; --full writes it out."));
    return lines;
  }

  private Fields shared() {
    boolean total = certificate.factor().isEmpty();
    return new Fields()
        .put("kind", PeriodProofFile.KIND)
        .put("upper", certificate.upper())
        .put("factor", certificate.factor().orElse(Double.NaN))
        .put("constant", total ? null : certificate.upper())
        .put("total", total ? certificate.upper() : null)
        .put("verified", failure == null)
        .put("reason", failure)
        .put("claim", inequality(Digits.USUAL) + ", for " + subject())
        .put("method_checked", file.question() != null && failure == null)
        .put("metric", model.metric())
        .put("fractions", reading())
        .put("description", file.description())
        .put("description_checked", false);
  }

  @Override
  public Fields document() {
    RateQuestion question = file.question();
    Fields fields = shared().put("question", question == null ? null : question.json());
    return full ? fields.put("statement", statement()) : fields;
  }

  @Override
  public List<Fields> rows() {
    return List.of(full ? shared().put("statement", String.join("\n", statement())) : shared());
  }
}
