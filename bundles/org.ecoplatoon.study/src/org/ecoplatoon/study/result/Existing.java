package org.ecoplatoon.study.result;

/** What to do about results that a folder holds already. */
public enum Existing {
  REFUSE,
  REPLACE,
  /** Keep them and add the rest, provided that they come from the same study, inputs and code. */
  CONTINUE
}
