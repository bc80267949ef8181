package org.ecoplatoon.report.page;

import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ecoplatoon.input.Wording;

/** Users' text as LaTeX that needs no package. */
final class Latex {
  /** Labels often name a weight by its letter, which pdfLaTeX has only as mathematics. */
  private static final String GREEK =
      "\u03b1\u03b2\u03b3\u03b4\u03b5\u03b6\u03b7\u03b8\u03b9\u03ba\u03bb\u03bc"
          + "\u03bd\u03be\u03c0\u03c1\u03c3\u03c4\u03c5\u03c6\u03c7\u03c8\u03c9"
          + "\u0393\u0394\u0398\u039b\u039e\u03a0\u03a3\u03a5\u03a6\u03a8\u03a9";

  private static final List<String> GREEK_NAMES =
      List.of(
          ("alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu "
                  + "nu xi pi rho sigma tau upsilon phi chi psi omega "
                  + "Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega")
              .split(" "));

  /** Signs beyond ASCII, each followed by its command. */
  private static final List<String> SIGNS =
      List.of(
          ("\u2264 $\\leq$ \u2265 $\\geq$ \u2212 $-$ \u00b1 $\\pm$ \u00d7 $\\times$ \u00b7 $\\cdot$ "
                  + "\u2248 $\\approx$ \u2260 $\\neq$ \u221e $\\infty$ \u2192 $\\rightarrow$ "
                  + "\u00b5 $\\mu$ \u00b0 $^\\circ$ \u2020 $\\dagger$ \u2021 $\\ddagger$ \u00a0 ~ "
                  + "\u2013 \\textendash{} \u2014 \\textemdash{} \u2026 \\ldots{} "
                  + "\u2018 \\textquoteleft{} \u2019 \\textquoteright{} "
                  + "\u201c \\textquotedblleft{} \u201d \\textquotedblright{} "
                  + "\u00df \\ss{} \u00e6 \\ae{} \u00c6 \\AE{} \u0153 \\oe{} \u0152 \\OE{} "
                  + "\u00f8 \\o{} \u00d8 \\O{} \u0142 \\l{} \u0141 \\L{} \u0131 \\i{} "
                  + "\u20ac \\texteuro{} \u00a3 \\pounds{} \u00a7 \\S{}")
              .split(" "));

  /** The combining accents that LaTeX's usual fonts have, and below them their commands. */
  private static final String ACCENTS =
      "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327";

  private static final String ACCENT_COMMANDS = "`'^~=u.\"rHvc";
  private static final String RAISED =
      "\u2070\u00b9\u00b2\u00b3\u2074\u2075\u2076\u2077\u2078\u2079";
  private static final String LOWERED =
      "\u2080\u2081\u2082\u2083\u2084\u2085\u2086\u2087\u2088\u2089";

  private Latex() {}

  /** Brackets and stars would be options of the line before, and dashes and quotes ligatures. */
  static String escape(String text) {
    return letters(text)
        .mapToObj(Latex::escape)
        .collect(Collectors.joining())
        .replaceAll("-(?=-)", "-{}")
        // Within a word, it is an apostrophe.
        .replaceAll("(?<=[A-Za-z])\\\\textquotesingle\\{}(?=[A-Za-z])", "'")
        .replaceFirst("^  ", "\\\\quad ");
  }

  /** The characters that stay as they are, and that pdfLaTeX may refuse. */
  static List<String> unknownIn(String text) {
    return letters(text)
        .filter(each -> each > '~' && command(each).isEmpty())
        .distinct()
        .mapToObj(Character::toString)
        .toList();
  }

  private static IntStream letters(String text) {
    return Normalizer.normalize(Wording.printable(text), Normalizer.Form.NFC).codePoints();
  }

  private static String escape(int letter) {
    String plain = Character.toString(letter);
    return switch (letter) {
      case '#', '$', '%', '&', '_', '{', '}' -> "\\" + plain;
      case '[', ']', '*' -> "{" + plain + "}";
      case '\\' -> "\\textbackslash{}";
      case '^' -> "\\textasciicircum{}";
      case '~' -> "\\textasciitilde{}";
      case '<' -> "\\textless{}";
      case '>' -> "\\textgreater{}";
      case '|' -> "\\textbar{}";
      case '`' -> "\\textasciigrave{}";
      case '\'' -> "\\textquotesingle{}";
      case '"' -> "\\texttt{\\char34}";
      default -> letter > '~' ? command(letter).orElse(plain) : plain;
    };
  }

  /** In ASCII, so that the document's encoding does not matter. */
  private static Optional<String> command(int letter) {
    String plain = Character.toString(letter);
    if (SIGNS.contains(plain)) {
      return Optional.of(SIGNS.get(SIGNS.indexOf(plain) + 1));
    }
    if (GREEK.contains(plain)) {
      return Optional.of("$\\" + GREEK_NAMES.get(GREEK.indexOf(letter)) + "$");
    }
    if (RAISED.contains(plain) || LOWERED.contains(plain)) {
      return Optional.of(
          RAISED.contains(plain)
              ? "$^" + RAISED.indexOf(letter) + "$"
              : "$_" + LOWERED.indexOf(letter) + "$");
    }
    String parts = Normalizer.normalize(plain, Normalizer.Form.NFD);
    return parts.matches("[A-Za-z][" + ACCENTS + "]")
        ? Optional.of(
            "\\"
                + ACCENT_COMMANDS.charAt(ACCENTS.indexOf(parts.charAt(1)))
                + "{"
                + parts.charAt(0)
                + "}")
        : Optional.empty();
  }
}
