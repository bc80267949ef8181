package org.ecoplatoon.ui.tools;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.graphics.TextStyle;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.ecoplatoon.charts.plot.Palette;
import org.ecoplatoon.report.Cells;
import org.ecoplatoon.report.page.PaperTable;
import org.ecoplatoon.report.page.PaperTable.Marked;
import org.ecoplatoon.ui.widgets.Clipboards;
import org.ecoplatoon.ui.widgets.Tone;
import org.ecoplatoon.ui.widgets.Widgets;

/** A table on paper, laid out much as LaTeX will, and a button that copies its source. */
final class TablePreview {
  private static final int MARGIN = 18;
  private static final int GAP = 12;
  private static final int RULE = 7;
  private static final int RISE = 4;

  /** In pixels, about what a column of a page is at this size of type. */
  private static final int COLUMN = 400;

  /** A wide table is drawn smaller, down to this. Then it scrolls. */
  private static final float LEAST_SCALE = 0.68f;

  private final ScrolledComposite frame;
  private final Canvas paper;
  private final Button copy;
  private Optional<PaperTable> table = Optional.empty();

  TablePreview(Composite parent) {
    frame =
        Widgets.filling(new ScrolledComposite(parent, SWT.V_SCROLL | SWT.H_SCROLL | SWT.BORDER));
    paper = Widgets.named("table preview", new Canvas(frame, SWT.DOUBLE_BUFFERED));
    paper.setBackground(Widgets.colour(Palette.PAPER));
    frame.setContent(paper);
    frame.setExpandHorizontal(true);
    frame.setExpandVertical(true);
    // A bar that came and went would change the scale, on which the need for it depends.
    frame.setAlwaysShowScrollBars(true);
    paper.addListener(SWT.Paint, event -> table.ifPresent(each -> paint(each, event.gc)));
    copy =
        Widgets.button(
            parent, "Copy LaTeX", () -> table.ifPresent(each -> Clipboards.put(each.toLatex())));
    copy.setEnabled(false);
  }

  /** What it shows no longer holds, but stays until the next table is ready. */
  void markOutdated() {
    copy.setEnabled(false);
  }

  void show(Optional<PaperTable> shown) {
    table = shown;
    copy.setEnabled(shown.isPresent());
    if (shown.isEmpty()) {
      frame.setMinSize(0, 0);
    }
    paper.redraw();
  }

  private void paint(PaperTable shown, GC graphics) {
    graphics.setForeground(Widgets.colour(Tone.TEXT.onPaper()));
    var layout = new TextLayout(paper.getDisplay());
    var smaller = new Transform(paper.getDisplay());
    try {
      var sheet = new Sheet(shown, graphics, layout);
      float scale =
          Math.clamp(
              (frame.getClientArea().width - 1f) / (sheet.needed + 2 * MARGIN), LEAST_SCALE, 1);
      smaller.scale(scale, scale);
      graphics.setTransform(smaller);
      Point whole = sheet.draw();
      var size =
          new Point(scale > LEAST_SCALE ? 0 : (int) (scale * whole.x), (int) (scale * whole.y));
      if (size.x != frame.getMinWidth() || size.y != frame.getMinHeight()) {
        frame.setMinSize(size);
      }
    } finally {
      layout.dispose();
      smaller.dispose();
    }
  }

  /** One painting, from the top down. */
  private final class Sheet {
    private final PaperTable shown;
    private final GC graphics;
    private final TextLayout layout;
    private final int[] widths;
    private final int needed;
    private final int width;
    private final int left;
    private int top = MARGIN;

    Sheet(PaperTable shown, GC graphics, TextLayout layout) {
      this.shown = shown;
      this.graphics = graphics;
      this.layout = layout;
      layout.setFont(Widgets.smallFont());
      widths = IntStream.range(0, shown.rows().getFirst().size()).map(this::widthOf).toArray();
      needed = IntStream.of(widths).sum() + GAP * (widths.length - 1);
      int room = frame.getClientArea().width - 2 * MARGIN;
      width = Math.max(needed, shown.spansPage() ? room : Math.min(room, COLUMN));
      left = MARGIN + Math.max(0, room - width) / 2;
    }

    private int widthOf(int column) {
      return IntStream.range(0, shown.rows().size())
          .filter(row -> shown.rows().get(row).size() > 1)
          .map(row -> set(cell(row, column), "", -1).getBounds().width)
          .max()
          .orElse(0);
    }

    private Marked cell(int row, int column) {
      Marked cell = shown.rows().get(row).get(column);
      if (row == 0) {
        return new Marked(String.join("\n", shown.headerLines(column)), cell.marks());
      }
      return column == 0
          ? cell
          : new Marked(
              cell.text().replace("+-", "\u00b1 ").replace('-', '\u2212').replace(Cells.MARK, ""));
    }

    /** {@code lead} is raised before the text, as its marks are after it. */
    private TextLayout set(Marked text, String lead, int room) {
      String all = lead + text.text() + text.marks();
      layout.setText("");
      layout.setText(all);
      layout.setWidth(room);
      layout.setAlignment(SWT.LEFT);
      var raised = new TextStyle(Widgets.smallFont(), null, null);
      raised.rise = RISE;
      layout.setStyle(raised, 0, lead.length() - 1);
      layout.setStyle(raised, all.length() - text.marks().length(), all.length() - 1);
      return layout;
    }

    /** Returns the size of the paper that it needs. */
    Point draw() {
      paragraph(new Marked(shown.caption()), "", SWT.CENTER);
      rule(2);
      for (int row = 0; row < shown.rows().size(); row++) {
        List<Marked> cells = shown.rows().get(row);
        if (cells.size() == 1) {
          heading(cells.getFirst());
        } else if (!cells.isEmpty()) {
          row(row);
        }
        if (row == 0 || cells.isEmpty()) {
          rule(1);
        }
      }
      rule(2);
      shown
          .footnotes()
          .forEach(
              note ->
                  paragraph(
                      new Marked(note.text()),
                      note.marks().isEmpty() ? "" : note.marks() + " ",
                      SWT.LEFT));
      return new Point(needed + 2 * MARGIN, top + MARGIN);
    }

    private void heading(Marked text) {
      Font plain = layout.getFont();
      layout.setFont(JFaceResources.getFontRegistry().getItalic(Widgets.class.getName()));
      paragraph(text, "", SWT.LEFT);
      layout.setFont(plain);
    }

    private void paragraph(Marked text, String lead, int alignment) {
      set(text, lead, width).setAlignment(alignment);
      layout.draw(graphics, left, top);
      top += layout.getBounds().height + 2;
    }

    private void row(int row) {
      int height =
          IntStream.range(0, widths.length)
              .map(i -> set(cell(row, i), "", -1).getBounds().height)
              .max()
              .orElse(0);
      double gap = GAP + (width - needed) / (widths.length - 1.0);
      double x = left;
      for (int column = 0; column < widths.length; column++) {
        set(cell(row, column), "", widths[column] + 1)
            .setAlignment(column == 0 ? SWT.LEFT : SWT.RIGHT);
        layout.draw(graphics, (int) x, top + height - layout.getBounds().height);
        x += widths[column];
        if (row > 0
            && column > 0
            && shown.rows().get(row).get(column).text().endsWith(Cells.MARK)) {
          set(new Marked(Cells.MARK), "", -1).draw(graphics, (int) x + 2, top - RISE / 2);
        }
        x += gap;
      }
      top += height + 2;
    }

    private void rule(int thickness) {
      graphics.setLineWidth(thickness);
      graphics.drawLine(left, top + RULE / 2, left + width, top + RULE / 2);
      top += RULE;
    }
  }
}
