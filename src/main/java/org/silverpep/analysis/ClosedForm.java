package org.silverpep.analysis;

/**
 * A value known from theory for one schedule in one setting.
 *
 * @param name where the value comes from
 * @param formula the formula, as plain text
 * @param value its value in the units of the rate: L = 1 and an initial quantity of 1
 * @param standing how the value relates to the true worst case
 */
public record ClosedForm(String name, String formula, double value, Standing standing) {

  /** What is known about a value. */
  public enum Standing {
    /** The worst case is at most the value. */
    PROVED_UPPER_BOUND("proved upper bound"),
    /** The worst case equals the value. */
    PROVED_EXACT("proved exact"),
    /** An instance reaches the value, so the worst case is at least that. */
    ATTAINED("attained"),
    /** An instance reaches the value, and none is believed to exceed it. */
    ATTAINED_CONJECTURED_EXACT("attained, conjectured exact");

    private final String label;

    Standing(String label) {
      this.label = label;
    }

    /** Returns the words that reports use. */
    public String label() {
      return label;
    }
  }
}
