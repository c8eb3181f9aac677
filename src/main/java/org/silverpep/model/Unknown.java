package org.silverpep.model;

/**
 * Where a basis vector or a scalar came from.
 *
 * @param function the function that was sampled, or "" for one of the user's own
 * @param sample the sample's number
 */
record Unknown(String function, int sample) {
  static final Unknown OWN = new Unknown("", 0);
}
