package org.ecoplatoon.report.page;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected commands are those of the LaTeX kernel. */
class LatexTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '§',
      textBlock =
          """
          $#%&_{} => \\$\\#\\%\\&\\_\\{\\}
          \\input{a} => \\textbackslash{}input\\{a\\}
          a^b~c => a\\textasciicircum{}b\\textasciitilde{}c
          <|> => \\textless{}\\textbar{}\\textgreater{}
          [1]* => {[}1{]}{*}
          a-b--c---d => a-b-{}-c-{}-{}-d
          it's => it's
          é ç ő ł => \\'{e} \\c{c} \\H{o} \\l{}
          CO₂ m² => CO$_2$ m$^2$
          `a' => \\textasciigrave{}a\\textquotesingle{}
          "a => \\texttt{\\char34}a
          −1 ≤ x ≥ 2 => $-$1 $\\leq$ x $\\geq$ 2
          """)
  void noCharacterActsAsACommandOrALigature(String text, String latex) {
    assertEquals(latex, Latex.escape(text));
  }

  /** Unicode names the letters as LaTeX does, but for its spelling LAMDA. */
  @Test
  void greekLettersBecomeTheirCommands() {
    for (char letter : "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΥΦΨΩ".toCharArray()) {
      String name = Character.getName(letter).replaceFirst(".* ", "").replace("LAMDA", "LAMBDA");
      int capitals = Character.isUpperCase(letter) ? 1 : 0;
      String command =
          name.substring(0, capitals) + name.substring(capitals).toLowerCase(Locale.ROOT);
      assertEquals("$\\" + command + "$", Latex.escape(String.valueOf(letter)));
    }
  }

  @Test
  void onlyLeadingBlanksIndent() {
    assertEquals("\\quad a  b", Latex.escape("  a  b"));
  }
}
