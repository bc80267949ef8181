package org.ecoplatoon.ui.widgets;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;

/** Pages under a row of tabs. */
public final class Tabs {
  private static final int HEIGHT = 26;

  /** The button of the menu that holds further tabs shows only in a row that is this high. */
  private static final int HEIGHT_WITH_MENU = 36;

  private static final int LONGEST_TITLE = 200;

  /** In pixels, what a tab takes beside its title. */
  private static final int MARGINS = 10;

  private final CTabFolder folder;
  private final Map<String, Composite> pages = new LinkedHashMap<>();

  public Tabs(Composite parent) {
    folder = Widgets.named("tabs", new CTabFolder(parent, SWT.TOP | SWT.FLAT));

    folder.setBackground(Widgets.colour(Tone.BAND));
    folder.setForeground(Widgets.colour(Tone.TEXT));
    folder.setSelectionBackground(Widgets.colour(Tone.PAGE));
    folder.setSelectionForeground(Widgets.colour(Tone.TEXT));
    keepTitlesWhole(folder);
    folder.addListener(SWT.Resize, event -> fitTitles());
  }

  /** Tabs that find no room then go into the folder's menu, and none is cut. */
  public static void keepTitlesWhole(CTabFolder tabs) {
    tabs.setMinimumCharacters(LONGEST_TITLE);
  }

  /** Less padding and then smaller letters, if the titles need that to find room. */
  private void fitTitles() {
    int width = folder.getSize().x;
    String padding = needed(" ") <= width ? " " : "";
    boolean small = needed("") > width;
    for (CTabItem item : folder.getItems()) {
      item.setText(padding + item.getText().strip() + padding);
      item.setFont(small ? Widgets.smallFont() : null);
    }
    folder.showSelection();
    // Asking for its bounds makes the folder lay its tabs out now.
    boolean allShow =
        Arrays.stream(folder.getItems())
            .allMatch(item -> !item.getBounds().isEmpty() && item.isShowing());
    folder.setTabHeight(allShow ? HEIGHT : HEIGHT_WITH_MENU);
  }

  private int needed(String padding) {
    var gc = new GC(folder);
    gc.setFont(folder.getFont());
    int needed =
        Arrays.stream(folder.getItems())
            .mapToInt(
                item -> gc.stringExtent(padding + item.getText().strip() + padding).x + MARGINS)
            .sum();
    gc.dispose();
    return needed;
  }

  public CTabFolder control() {
    return folder;
  }

  /** The page is built when it is first shown. */
  public void add(String title, Consumer<Composite> builder) {
    Composite page = Widgets.panel(folder, 1, 0);
    pages.put(title, page);
    setShown(title, true);
    folder.addListener(
        SWT.Selection,
        event -> {
          if (itemOf(title).filter(item -> item == folder.getSelection()).isPresent()
              && page.getChildren().length == 0) {
            builder.accept(page);
            page.layout(true, true);
          }
        });
  }

  private Optional<CTabItem> itemOf(String title) {
    return Arrays.stream(folder.getItems())
        .filter(item -> item.getText().strip().equals(title))
        .findFirst();
  }

  public boolean isShown(String title) {
    return itemOf(title).isPresent();
  }

  /** Takes a tab away, or puts it back in its place. Its page stays as it is. */
  public void setShown(String title, boolean shown) {
    if (!shown) {
      itemOf(title).ifPresent(CTabItem::dispose);
    } else if (!isShown(title)) {
      long place =
          pages.keySet().stream()
              .takeWhile(each -> !each.equals(title))
              .filter(this::isShown)
              .count();
      var item = new CTabItem(folder, SWT.NONE, (int) place);
      item.setText(title);
      item.setControl(pages.get(title));
    }
    fitTitles();
  }

  /** Builds the pages that have not been in front yet. */
  public void buildAll() {
    String front = folder.getSelection().getText().strip();
    pages.keySet().forEach(this::show);
    show(front);
  }

  public void show(String title) {
    itemOf(title)
        .ifPresent(
            item -> {
              folder.setSelection(item);
              var event = new Event();
              event.item = item;
              folder.notifyListeners(SWT.Selection, event);
            });
  }
}
