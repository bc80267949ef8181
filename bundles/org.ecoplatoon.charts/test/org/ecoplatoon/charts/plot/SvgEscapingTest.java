package org.ecoplatoon.charts.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringReader;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.ecoplatoon.charts.figure.ScreenFigures;
import org.ecoplatoon.input.Markup;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** Users' text, as the JDK's XML parser reads it back. */
class SvgEscapingTest {
  private static final String MARKUP = "</text><script a=\"1\">&amp;]]>";

  private static Document parse(String xml) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(xml)));
  }

  @Test
  void everyLabelOfAChartStaysText() throws Exception {
    double[] values = {0, 1};
    Plot plot =
        Plot.of(
            "t" + MARKUP,
            "x" + MARKUP,
            "y" + MARKUP,
            List.of(
                Series.of("a" + MARKUP, Palette.BLUE, Series.Style.LINE, values, values),
                Series.of("b", Palette.GREY, Series.Style.LINE, values, values)));
    Document svg = parse(new ScreenFigures().svg(plot, MARKUP));
    NodeList nodes = svg.getElementsByTagName("text");
    List<String> texts =
        IntStream.range(0, nodes.getLength())
            .mapToObj(i -> nodes.item(i).getTextContent())
            .toList();

    assertEquals(0, svg.getElementsByTagName("script").getLength());
    assertTrue(
        texts.containsAll(List.of("t" + MARKUP, "x" + MARKUP, "y" + MARKUP, "a" + MARKUP)),
        texts.toString());
  }

  @Test
  void textStaysInsideAnAttribute() throws Exception {
    Document xml = parse("<a title=\"" + Markup.escape(MARKUP) + "\"/>");

    assertEquals(MARKUP, xml.getDocumentElement().getAttribute("title"));
  }

  @Test
  void charactersThatXmlForbidsAreReplaced() throws Exception {
    Document xml = parse("<a>" + Markup.escape("a\0b\u001bc\uffff\né") + "</a>");

    assertEquals("a?b?c?\né", xml.getDocumentElement().getTextContent());
  }
}
