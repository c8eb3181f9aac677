package org.silverpep.internal.exact;

import java.util.List;
import java.util.Optional;

/**
 * One part of a proof, after it was checked.
 *
 * @param name a short name, which reports use as a field
 * @param claim what the part says
 * @param fault the first reason why it does not hold, if there is one
 */
public record Check(String name, String claim, Optional<String> fault) {
  /** Returns the first fault of some checks. */
  public static Optional<String> firstFault(List<Check> checks) {
    return checks.stream().flatMap(check -> check.fault.stream()).findFirst();
  }
}
