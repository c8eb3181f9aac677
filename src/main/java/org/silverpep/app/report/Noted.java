package org.silverpep.app.report;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** A report whose document also holds the notes on the files that were read for it. */
public record Noted(Report report, List<String> notes) implements Report {
  @Override
  public List<String> lines(Digits digits) {
    return report.lines(digits);
  }

  /** A list of results that carry notes of their own stays as it is. */
  @Override
  public Object document() {
    Object document = report.document();
    if (document instanceof Fields fields) {
      add(fields);
    } else if (document instanceof List<?> all) {
      for (Object each : all) {
        if (each instanceof Fields fields && !fields.values().containsKey("notes")) {
          add(fields);
        }
      }
    }
    return document;
  }

  private void add(Fields fields) {
    List<Object> all = new ArrayList<>();
    if (fields.values().get("notes") instanceof Collection<?> own) {
      all.addAll(own);
    }
    notes.stream().filter(note -> !all.contains(note)).forEach(all::add);
    fields.put("notes", all);
  }

  @Override
  public List<Fields> rows() {
    return report.rows();
  }

  @Override
  public Grid grid(Digits digits) {
    return report.grid(digits);
  }

  @Override
  public Grid typeset(Digits digits) {
    return report.typeset(digits);
  }
}
