package org.silverpep.internal.form;

/** A form that is one period of a method, with what it carries over to the next. */
public record RepeatedForm(Form form, Period period) {
  /** Gives the rows distinct names, and refuses a form that cannot be repeated. */
  public RepeatedForm {
    form = Names.distinct(form);
    period.requireRepeatable(form);
  }
}
