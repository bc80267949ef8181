package org.ecoplatoon.report.page;

import java.util.List;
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

  private Latex() {}

  /** Brackets and stars would be options of the line before, and dashes and quotes ligatures. */
  static String escape(String text) {
    var latex = new StringBuilder();
    for (char each : Wording.printable(text).toCharArray()) {
      latex.append(
          switch (each) {
            case '#', '$', '%', '&', '_', '{', '}' -> "\\" + each;
            case '[', ']', '*' -> "{" + each + "}";
            case '\\' -> "\\textbackslash{}";
            case '^' -> "\\textasciicircum{}";
            case '~' -> "\\textasciitilde{}";
            case '<' -> "\\textless{}";
            case '>' -> "\\textgreater{}";
            case '|' -> "\\textbar{}";
            case '`' -> "\\textasciigrave{}";
            case '\'' -> "\\textquotesingle{}";
            case '"' -> "\\texttt{\\char34}";
            case '\u2264' -> "$\\leq$";
            case '\u2265' -> "$\\geq$";
            case '\u2212' -> "$-$";
            default ->
                GREEK.indexOf(each) < 0
                    ? String.valueOf(each)
                    : "$\\" + GREEK_NAMES.get(GREEK.indexOf(each)) + "$";
          });
    }
    return latex.toString().replaceAll("-(?=-)", "-{}").replaceFirst("^  ", "\\\\quad ");
  }
}
