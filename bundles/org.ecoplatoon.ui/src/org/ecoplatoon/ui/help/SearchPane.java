package org.ecoplatoon.ui.help;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.graphics.TextStyle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.ecoplatoon.ui.widgets.BackgroundWork;
import org.ecoplatoon.ui.widgets.Tone;
import org.ecoplatoon.ui.widgets.Widgets;

/** The search field of the manual. While it holds words, its hits take the contents' place. */
final class SearchPane {
  private static final int WIDTH = 290;
  private static final int DELAY_MILLIS = 150;
  private static final int PADDING = 5;
  private static final int LINES = 4;

  private final Text field;
  private final Composite contents;
  private final Composite results;
  private final Label status;
  private final Table list;
  private final BackgroundWork background;
  private final BiConsumer<String, Pattern> listener;
  private Optional<ManualIndex> index = Optional.empty();
  private Optional<ManualIndex.Found> found = Optional.empty();

  /** The listener gets the topic of a chosen hit, and the words that led to it. */
  SearchPane(Composite parent, BiConsumer<String, Pattern> listener) {
    this.listener = listener;
    Composite column = Widgets.panel(parent, 1, 4);
    GridDataFactory.fillDefaults().grab(false, true).hint(WIDTH, 10).applyTo(column);
    field =
        Widgets.named(
            "manual search",
            Widgets.wide(new Text(column, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL)));
    field.setMessage("Search the manual");
    contents = Widgets.filling(Widgets.panel(column, 1, 0));
    results = Widgets.filling(Widgets.panel(column, 1, 0));
    Widgets.setShown(results, false);
    status = Widgets.named("search status", Widgets.hint(results, ""));
    list = Widgets.named("manual hits", Widgets.table(results, SWT.V_SCROLL | SWT.NO_SCROLL));
    list.setHeaderVisible(false);
    list.setLinesVisible(true);
    TableColumn only = Widgets.column(list, "", SWT.LEFT, WIDTH);
    list.addListener(SWT.Resize, event -> only.setWidth(list.getClientArea().width));
    list.addListener(
        SWT.MeasureItem,
        event -> event.height = LINES * event.gc.getFontMetrics().getHeight() + 2 * PADDING);
    list.addListener(SWT.EraseItem, event -> event.detail &= ~SWT.FOREGROUND);
    list.addListener(SWT.PaintItem, this::paint);
    list.addListener(SWT.Selection, event -> open(list.getSelectionIndex()));
    background = new BackgroundWork(field, message -> Widgets.setMessage(status, message, true));
    field.addListener(SWT.Modify, event -> search(DELAY_MILLIS, () -> {}));
    listenToKeys();
  }

  /** Where the contents go. */
  Composite contents() {
    return contents;
  }

  private void listenToKeys() {
    field.addListener(
        SWT.DefaultSelection,
        event -> {
          if (event.detail != SWT.ICON_CANCEL) {
            search(0, this::openFirst);
          }
        });
    field.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.ARROW_DOWN) {
            event.doit = false;
            openFirst();
          }
        });
    // Esc clears the words before it closes the window.
    Listener escape =
        event -> {
          if (event.detail == SWT.TRAVERSE_ESCAPE && !field.getText().isEmpty()) {
            event.doit = false;
            field.setFocus();
            field.setText("");
          }
        };
    field.addListener(SWT.Traverse, escape);
    list.addListener(SWT.Traverse, escape);
    Listener find =
        event -> {
          if (event.stateMask == SWT.MOD1
              && event.keyCode == 'f'
              && event.display.getActiveShell() == field.getShell()) {
            event.doit = false;
            field.setFocus();
            field.selectAll();
          }
        };
    field.getDisplay().addFilter(SWT.KeyDown, find);
    field.addListener(SWT.Dispose, event -> event.display.removeFilter(SWT.KeyDown, find));
  }

  private void search(int delayMillis, Runnable then) {
    String query = field.getText().strip();
    if (query.isEmpty()) {
      background.cancel();
      showHits(Optional.empty());
      return;
    }
    background.submit(
        delayMillis,
        outdated -> index().search(query),
        hits -> {
          showHits(Optional.of(hits));
          then.run();
        });
  }

  private synchronized ManualIndex index() {
    index = index.or(() -> Optional.of(new ManualIndex()));
    return index.orElseThrow();
  }

  private List<ManualIndex.Hit> hits() {
    return found.map(ManualIndex.Found::hits).orElse(List.of());
  }

  private void showHits(Optional<ManualIndex.Found> now) {
    list.removeAll();
    found = now;
    for (ManualIndex.Hit hit : hits()) {
      var item = new TableItem(list, SWT.NONE);
      item.setText(hit.section().heading());
      item.setData(hit);
    }
    Widgets.setMessage(
        status,
        hits().isEmpty()
            ? "Nothing was found. Try another word."
            : now.orElseThrow().hasAllWords()
                ? "The best sections come first."
                : "No section has all these words. These have some.",
        false);
    Widgets.setShown(contents, now.isEmpty());
    Widgets.setShown(results, now.isPresent());
  }

  private void openFirst() {
    if (!hits().isEmpty()) {
      list.setSelection(0);
      list.setFocus();
      open(0);
    }
  }

  private void open(int row) {
    if (row >= 0) {
      listener.accept(hits().get(row).section().topic(), found.orElseThrow().words());
    }
  }

  /** A line with the section and its page, and then as much of the snippet as fits. */
  private void paint(Event event) {
    if (!(event.item.getData() instanceof ManualIndex.Hit(var section, String snippet))) {
      return;
    }
    int width = Math.max(1, list.getClientArea().width - 2 * PADDING - event.x);
    String page = section.page().equals(section.heading()) ? "" : "  \u00b7  " + section.page();
    var title = new TextLayout(event.display);
    var body = new TextLayout(event.display);
    try {
      title.setFont(Widgets.smallFont());
      title.setText(section.heading() + page);
      Font bold = JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT);
      title.setStyle(new TextStyle(bold, null, null), 0, section.heading().length() - 1);
      title.setWidth(width);
      shorten(title, 1);
      title.setWidth(-1);
      title.setStyle(new TextStyle(bold, null, null), 0, section.heading().length() - 1);
      title.draw(event.gc, event.x + PADDING, event.y + PADDING);
      body.setFont(Widgets.smallFont());
      body.setWidth(width);
      body.setText(snippet);
      shorten(body, LINES - 1);
      var marked = new TextStyle(null, Widgets.colour(Tone.TEXT), Widgets.colour(Tone.NOTICE));
      found
          .orElseThrow()
          .words()
          .matcher(body.getText())
          .results()
          .forEach(word -> body.setStyle(marked, word.start(), word.end() - 1));
      body.draw(event.gc, event.x + PADDING, event.y + PADDING + title.getBounds().height + 2);
    } finally {
      title.dispose();
      body.dispose();
    }
  }

  /** To so many lines, less a word that makes room for the dots. That drops its styles. */
  private static void shorten(TextLayout layout, int lines) {
    if (layout.getLineCount() > lines) {
      String fitting = layout.getText().substring(0, layout.getLineOffsets()[lines]).strip();
      layout.setText(fitting.replaceFirst("[ \u00b7]+\\S*$", "") + "\u2026");
    }
  }
}
