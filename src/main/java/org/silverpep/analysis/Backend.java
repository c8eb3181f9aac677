package org.silverpep.analysis;

/** The dense linear algebra under the interior-point method. */
public enum Backend {
  /** OpenBLAS where it loads and the problem repays loading it; pure Java otherwise. */
  AUTO,
  /** OpenBLAS, or an error where it does not load. */
  OPENBLAS,
  /** ojAlgo, in pure Java. */
  OJALGO
}
