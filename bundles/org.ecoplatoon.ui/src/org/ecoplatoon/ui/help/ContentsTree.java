package org.ecoplatoon.ui.help;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.StrongEmphasis;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.ecoplatoon.ui.widgets.Widgets;

/** The manual's pages in their groups, as the table in the README lists them. */
final class ContentsTree {
  private final Tree tree;
  private final Map<String, TreeItem> pages = new HashMap<>();

  ContentsTree(Composite parent) {
    tree = Widgets.named("manual contents", new Tree(parent, SWT.SINGLE | SWT.V_SCROLL));
    Widgets.filling(tree);
    Manual.parse(Manual.CONTENTS).orElseThrow().accept(new Rows());
  }

  /** The listener gets a topic, such as docs/data.md. */
  void whenChosen(Consumer<String> listener) {
    tree.addListener(
        SWT.Selection,
        event -> {
          if (event.item != null && event.item.getData() instanceof String page) {
            listener.accept(page);
          }
        });
  }

  /** Marks the page that is shown, given its topic or the address of its HTML. */
  void mark(String place) {
    String page = place.replaceFirst(".*(docs/[^/#]+)\\.(md|html)(#.*)?", "$1.md");
    Optional.ofNullable(pages.get(page)).ifPresentOrElse(tree::setSelection, tree::deselectAll);
  }

  /** A row that starts in bold names a group, and one that starts with a link names a page. */
  @NonNullByDefault({})
  private final class Rows extends AbstractVisitor {
    private TreeItem group;

    @Override
    public void visit(StrongEmphasis name) {
      if (startsRow(name)) {
        group = new TreeItem(tree, SWT.NONE);
        group.setText(new PlainPage(name).text());
        group.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
      }
    }

    @Override
    public void visit(Link link) {
      if (group != null && startsRow(link)) {
        var page = new TreeItem(group, SWT.NONE);
        page.setText(new PlainPage(link).text());
        page.setData(link.getDestination());
        pages.put(link.getDestination(), page);
        group.setExpanded(true);
      }
    }

    private static boolean startsRow(Node node) {
      return node.getParent() instanceof TableCell cell
          && cell.getPrevious() == null
          && node.getPrevious() == null;
    }
  }
}
