package org.ecoplatoon.report.page;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.ecoplatoon.charts.catalogue.Chart;
import org.ecoplatoon.charts.catalogue.Choices;
import org.ecoplatoon.charts.figure.ScreenFigures;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.input.Markup;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.results.files.AtomicFiles;

/** An HTML page under construction, with the files beside it. All text that it takes is escaped. */
final class HtmlPage {
  private static final String STYLE =
      """
      body { margin: 0 auto; padding: 1.5rem 1rem 4rem; max-width: 58rem; color: #222; background: #fff;
        font: 16px/1.5 system-ui, sans-serif; overflow-wrap: anywhere; }
      h1 { font-size: 1.7rem; line-height: 1.2; }
      h2 { margin-top: 2.5rem; border-bottom: 1px solid #ccc; }
      a { color: #00609c; }
      nav { display: flex; flex-wrap: wrap; gap: .2rem 1.2rem; }
      .alert { padding: .6rem .9rem; border-left: 4px solid #d55e00; background: #fdf1e8; }
      .scroll { overflow-x: auto; width: min-content; min-width: 100%; max-width: calc(50% + 50vw - 1.5rem); }
      table { border-collapse: collapse; border-block: 2px solid #222; font-size: .9rem; overflow-wrap: normal; }
      tbody { border-top: 1px solid #888; }
      th, td { padding: .2rem .55rem; text-align: left; vertical-align: top; }
      thead th { vertical-align: bottom; }
      thead span { white-space: nowrap; }
      tbody th { font-weight: normal; white-space: pre; }
      tbody tr:hover { background: #f2f6f9; }
      .numbers td, .numbers thead th + th { text-align: right; font-variant-numeric: tabular-nums; }
      .numbers td { white-space: nowrap; }
      .numbers td.words { white-space: normal; min-width: 9em; }
      .doubtful { background: #fdf1e8; }
      .doubtful span { font-weight: bold; display: inline-block; width: 0; text-indent: .1em; color: #b04a00; }
      .finding { font-size: 1.15rem; font-weight: 600; }
      figcaption { font-size: .9rem; }
      .small { margin: .4rem 0; font-size: .8rem; }
      .total > * { font-weight: bold; }
      figure { margin: 1.2rem 0; break-inside: avoid; }
      svg { display: block; max-width: 100%; height: auto; }
      .files { margin: .2rem 0; font-size: .8rem; color: #555; }
      pre { padding: .7rem; background: #f4f4f4; overflow-x: auto; font-size: .85rem; }
      @media print { html { font-size: 12px; } body { padding: 0; font-size: 1rem; } nav, .files { display: none; } h2, h3 { break-after: avoid; } }
      """;

  private final StringBuilder top = new StringBuilder();
  private final StringBuilder contents = new StringBuilder();
  private final StringBuilder body = new StringBuilder();
  private final Map<String, String> files = new LinkedHashMap<>();
  private final UnaryOperator<String> legendEntry;
  private final ScreenFigures painter = new ScreenFigures();
  private int figures;

  /** {@code legendEntry} gives what a figure calls a series of that name. */
  HtmlPage(UnaryOperator<String> legendEntry) {
    this.legendEntry = legendEntry;
  }

  void section(String title) {
    String id = title.toLowerCase(Locale.ROOT).replace(' ', '-');
    contents.append("<a href=\"#" + id + "\">" + title + "</a>\n");
    body.append("<h2 id=\"" + id + "\">" + title + "</h2>\n");
  }

  void heading(String text) {
    add("<h3>", text, "</h3>");
  }

  void paragraph(String text) {
    add("<p>", text, "</p>");
  }

  void finding(String text) {
    add("<p class=\"finding\">", text, "</p>");
  }

  void smallPrint(String text) {
    add("<p class=\"small\">", text, "</p>");
  }

  void alert(String text) {
    add("<p class=\"alert\">", text, "</p>");
  }

  void code(String text) {
    add("<pre>", text, "</pre>");
  }

  void foldedCode(String title, String text) {
    add("<details><summary>", title, "</summary>");
    add("<pre>", text, "</pre></details>");
  }

  /** Before the first section, it stands above the list of sections. */
  private void add(String start, String text, String end) {
    (contents.isEmpty() ? top : body).append(start + Markup.escape(text) + end + "\n");
  }

  void table(ReportTable table) {
    (contents.isEmpty() ? top : body).append(table.toHtml());
  }

  /** Also as NAME.csv and NAME.tex. */
  void table(String name, ReportTable table) {
    table(table);
    body.append(
        "<p class=\"files\">"
            + link(name + ".csv", table.toCsv())
            + " &middot; "
            + link(name + ".tex", table.toLatex())
            + "</p>\n");
  }

  /** A link to a file that is written with the page. */
  void file(String name, String content) {
    body.append("<p class=\"files\">" + link(name, content) + "</p>\n");
  }

  /** A paragraph that ends with a link to a further page, which has no files of its own. */
  void linkedPage(String text, String name, String html) {
    body.append("<p>" + Markup.escape(text) + " " + link(name, html) + "</p>\n");
  }

  /** Also as a file, under the name by which the figure command knows it. */
  void figure(Chart chart) {
    Plot plot = PlotThinning.of(chart.plot(Choices.none())).withSeriesNames(legendEntry);
    figure(chart.id(), plot.title(), chart.description(), painter.svg(plot, chart.id()));
  }

  /** {@code svg} goes into the page as it is, so it must be of our own making. */
  void figure(String name, String title, String caption, String svg) {
    (contents.isEmpty() ? top : body)
        .append(
            "<figure aria-label=\""
                + Markup.escape(title)
                + "\">"
                + svg
                + "<figcaption><strong>Figure "
                + ++figures
                + ".</strong> "
                + Markup.escape(caption)
                + " <span class=\"files\">"
                + link(name + ".svg", svg)
                + "</span></figcaption></figure>\n");
  }

  private String link(String name, String content) {
    files.put(name, content);
    return "<a href=\"" + ResultFolder.REPORT_FILES + "/" + name + "\">" + name + "</a>";
  }

  /**
   * Replaces the page and the files that it has made, and deletes none. The page comes last, so
   * that one that exists has its files.
   */
  void write(String title, Path folder) {
    Path beside = folder.resolve(ResultFolder.REPORT_FILES);
    // A folder from elsewhere must not lead these files out of itself.
    if (Files.isSymbolicLink(beside)) {
      AtomicFiles.delete(beside);
    }
    files.forEach((name, content) -> AtomicFiles.write(beside.resolve(name), content));
    AtomicFiles.write(folder.resolve(ResultFolder.REPORT), toHtml(title));
  }

  String toHtml(String title) {
    return "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
        + "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'\">\n"
        + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
        + "<title>"
        + Markup.escape(title)
        + "</title>\n<style>\n"
        + STYLE
        + "</style>\n</head>\n<body>\n"
        + "<h1>"
        + Markup.escape(title)
        + "</h1>\n"
        + top
        + "<nav>\n"
        + contents
        + "</nav>\n"
        + body
        + "</body>\n</html>\n";
  }
}
