package org.ecoplatoon.data.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.data.source.ByteSource;
import org.ecoplatoon.input.Encoding;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.jsoup.parser.StreamParser;

/**
 * The tables of a web page, which many programs export under a name that ends in .xls. Each is a
 * sheet.
 */
public final class HtmlFormat extends HeldWorkbookFormat {
  private static final Pattern START =
      Pattern.compile(
          "(?i)\\s*+(<\\?xml[^>]*+>\\s*+)?+<(!doctype html|html|head|body|table|meta|style|div)\\b");

  private record Cell(String text, int width, int height) {}

  public HtmlFormat() {
    super("HTML", "a web page");
  }

  @Override
  public boolean recognises(ByteSource source) {
    return START.matcher(source.startAsText()).lookingAt();
  }

  @Override
  HeldWorkbook read(ByteSource source) throws IOException {
    String page = Encoding.decode(allBytes(source), source.charset());
    Map<Element, List<List<Cell>>> rows = new IdentityHashMap<>();
    var workbook = new HeldWorkbook(source);
    try (var parser = new StreamParser(Parser.htmlParser().setTrackPosition(true))) {
      parser.parse(page, "").stream()
          .filter(element -> element.nameIs("tr"))
          .forEach(row -> take(row, rows));
      for (Element table : parser.document().getElementsByTag("table")) {
        if (table.endSourceRange().isImplicit()
            && table.endSourceRange().endPos() >= page.length() - 1) {
          throw source.refusal(
              "this web page ends inside its table, so it is cut off. Copy or download it again.");
        }
        workbook.startSheet(Integer.toString(workbook.names().size() + 1));
        place(rows.getOrDefault(table, List.of()), workbook);
      }
    }
    if (workbook.names().isEmpty()) {
      throw source.refusal(
          "this is a web page without a table. If it was downloaded, download the raw file in place of the page that shows it. Otherwise save the data as xlsx or CSV.");
    }
    return workbook;
  }

  /**
   * A row leaves the page once it is read, since its elements take far more memory than its text.
   */
  private static void take(Element row, Map<Element, List<List<Cell>>> rows) {
    Element table = row.closest("table");
    if (table != null) {
      rows.computeIfAbsent(table, unused -> new ArrayList<>())
          .add(
              row.children().stream()
                  .filter(cell -> cell.nameIs("td") || cell.nameIs("th"))
                  .map(HtmlFormat::cell)
                  .toList());
    }
    if (row.getElementsByTag("table").isEmpty()) {
      row.remove();
    }
  }

  private static Cell cell(Element cell) {
    ToIntFunction<String> span =
        name -> (int) Math.max(1, Decimals.parse(cell.attr(name)).orElse(1));
    return new Cell(
        cell.text().replaceAll("\\h+", " "),
        Math.min(span.applyAsInt("colspan"), 1000),
        span.applyAsInt("rowspan"));
  }

  private static void place(List<List<Cell>> rows, HeldWorkbook workbook) {
    // For each column, the first row that no cell above it spans.
    Map<Integer, Long> freeFrom = new HashMap<>();
    for (int row = 0; row < rows.size(); row++) {
      int column = 0;
      for (Cell cell : rows.get(row)) {
        while (freeFrom.getOrDefault(column, 0L) > row) {
          column++;
        }
        workbook.put(row, column, cell.text());
        for (int spanned = column;
            cell.height() > 1 && spanned < Math.min(column + cell.width(), 2000);
            spanned++) {
          freeFrom.put(spanned, (long) row + cell.height());
        }
        column += cell.width();
      }
    }
  }
}
