package org.silverpep.model;

/**
 * Where a basis vector or a scalar came from.
 *
 * @param function the function that was sampled, or "" for none
 * @param sample the sample's number
 * @param extent the vector's likely length; for a value, that of its function's slope
 */
record Unknown(String function, int sample, Extent extent) {
  static Unknown own(Extent extent) {
    return new Unknown("", 0, extent);
  }
}
