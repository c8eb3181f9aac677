package org.silverpep.schedule;

/** The methods with momentum that can stand in a schedule's place: see {@link Schedules#of}. */
public enum Momentum implements Memory {
  /** FISTA (Beck and Teboulle). Its iterates are its prox points. */
  FISTA,
  /** The optimised gradient method (Kim and Fessler), which has no prox step. */
  OGM,
  /** Proximal OGM (Taylor, Hendrickx and Glineur). With h = 0 it is OGM. */
  POGM,
  /** OptISTA (Jang, Das Gupta and Ryu). Its iterates are its prox points. */
  OPTISTA;

  @Override
  public boolean hasProx() {
    return this != OGM;
  }
}
