package org.ecoplatoon.study.warnings;

/** Stands until its last caller formats its number itself. */
final class Cure {
  private Cure() {}

  static String number(double value) {
    return Advice.number(value);
  }
}
