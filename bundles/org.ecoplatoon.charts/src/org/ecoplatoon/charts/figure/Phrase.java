package org.ecoplatoon.charts.figure;

import java.text.Normalizer;
import java.util.List;

/**
 * Text in which each letter stands on the line, below it or above it.
 *
 * @param levels for each char of the letters, {@link #LEVEL}, {@link #LOW} or {@link #HIGH}
 */
record Phrase(String letters, String levels) {
  static final char LEVEL = '-';
  static final char LOW = '_';
  static final char HIGH = '^';

  /** All on the line, whatever signs it holds. */
  static Phrase plain(String text) {
    return at(LEVEL, tidy(text));
  }

  static Phrase at(char level, String letters) {
    return new Phrase(letters, String.valueOf(level).repeat(letters.length()));
  }

  /** With accents joined to their letters, and single blanks for all kinds of space. */
  static String tidy(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC).replaceAll("[\\p{Cc}\\s]+", " ").strip();
  }

  Phrase and(Phrase next) {
    return new Phrase(letters + next.letters, levels + next.levels);
  }

  /** Without the blanks at its ends. */
  Phrase part(int from, int to) {
    String all = letters.substring(from, to);
    int start = to - all.stripLeading().length();
    int end = start + all.strip().length();
    return new Phrase(letters.substring(start, end), levels.substring(start, end));
  }

  /** The parts between which a line may end. */
  List<String> words() {
    return letters.isBlank() ? List.of() : List.of(letters.split("(?<= )|(?<=\\p{L}[-_])"));
  }
}
