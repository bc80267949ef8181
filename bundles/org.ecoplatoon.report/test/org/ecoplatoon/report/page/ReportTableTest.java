package org.ecoplatoon.report.page;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringReader;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathFactory;
import org.ecoplatoon.report.Comparison;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class ReportTableTest {
  private static final ReportTable TABLE =
      new ReportTable(
          List.of(
              List.of("", "=a<b", "c_d", "saving"),
              List.of("Total, kJ", "12.5", "-3", "4.0%"),
              List.of(),
              List.of("  Spread", "+-0.2%", "-", "n/a")),
          true);

  @Test
  void latexIsABooktabsTabularWithNumbersAsMathematics() {
    assertEquals(
        """
        \\begin{tabular}{lrrr}
        \\toprule
         & =a\\textless{}b & c\\_d & saving \\\\
        \\midrule
        Total, kJ & $12.5$ & $-3$ & $4.0\\%$ \\\\
        \\midrule
        \\quad Spread & $\\pm 0.2\\%$ & - & n/a \\\\
        \\bottomrule
        \\end{tabular}
        """,
        TABLE.toLatex());
  }

  @Test
  void csvHoldsBareNumbersAndNoFormula() {
    assertEquals(
        List.of(
            ",'=a<b,c_d,\"saving on c_d, %\"",
            "\"Total, kJ\",12.5,-3,4.0", "\"  Spread, %\",0.2,,n/a"),
        TABLE.toCsv().lines().toList());
  }

  @Test
  void aHeadingNamesBothSidesAndKeepsItsNameInTheCsvFile() {
    var table =
        new ReportTable(
            List.of(
                List.of("", "a", "b_1", "b_1 saves on a"), List.of("Total, kJ", "10", "9", "10%")),
            true,
            Map.of("b_1 saves on a", Comparison.SAVES));

    assertEquals(",a,b_1,\"saving of b_1, %\"", table.toCsv().lines().findFirst().orElseThrow());
    assertTrue(table.toLatex().contains("\\shortstack[r]{b\\_1 saves\\\\on a}"), table.toLatex());
    assertTrue(table.toHtml().contains("<span>b_1 saves</span> <span>on a</span>"), table.toHtml());
  }

  @Test
  void aTableOfTextLeavesItsCellsAsTheyAre() {
    var table = new ReportTable(List.of(List.of("a", "b"), List.of("c", "5%")), false);

    assertEquals(List.of("a,b", "c,5%"), table.toCsv().lines().toList());
    assertTrue(table.toLatex().startsWith("\\begin{tabular}{ll}"), table.toLatex());
    assertTrue(table.toLatex().contains("c & 5\\% \\\\"), table.toLatex());
  }

  @Test
  void aParserFindsTheHeadersGroupsAndLabelsInTheHtml() throws Exception {
    Document html =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(TABLE.toHtml())));
    XPath path = XPathFactory.newInstance().newXPath();

    assertEquals("=a<b", path.evaluate("//thead/tr/th[@scope='col'][2]", html));
    assertEquals("2", path.evaluate("count(//tbody)", html));
    assertEquals(
        "Total, kJ", path.evaluate("//tbody[1]/tr[@class='total']/th[@scope='row']", html));
    assertEquals("±0.2%", path.evaluate("//tbody[2]/tr[not(@class)]/td[1]", html));
  }
}
