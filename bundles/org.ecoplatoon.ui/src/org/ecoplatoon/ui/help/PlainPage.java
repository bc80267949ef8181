package org.ecoplatoon.ui.help;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.commonmark.ext.gfm.tables.TableHead;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.ext.heading.anchor.IdGenerator;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Code;
import org.commonmark.node.CustomNode;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * A page of the manual as text with marked stretches. Tables become lists, and pictures are left
 * out.
 */
@NonNullByDefault({})
final class PlainPage extends AbstractVisitor {
  enum Look {
    HEADING,
    BOLD,
    ITALIC,
    CODE,
    LINK
  }

  /** Only a link has a target. */
  record Stretch(int start, int length, Look look, String target) {}

  /** A heading, with the anchor that it has in the HTML. */
  record Title(int start, String text, String anchor) {}

  private final StringBuilder text = new StringBuilder();
  private final List<Stretch> stretches = new ArrayList<>();
  private final List<Title> titles = new ArrayList<>();
  private final IdGenerator anchors = IdGenerator.builder().build();
  private final List<String> headings = new ArrayList<>();

  PlainPage(Node document) {
    document.accept(this);
  }

  String text() {
    return text.toString();
  }

  /** Outer ones come before those within them. */
  List<Stretch> stretches() {
    return stretches.reversed();
  }

  /** 0 for an anchor that it lacks. */
  int offsetOf(String anchor) {
    return titles.stream()
        .filter(title -> title.anchor().equals(anchor))
        .mapToInt(Title::start)
        .findFirst()
        .orElse(0);
  }

  List<Title> titles() {
    return List.copyOf(titles);
  }

  private void mark(Look look, String target, Runnable content) {
    int start = text.length();
    content.run();
    stretches.add(new Stretch(start, text.length() - start, look, target));
  }

  @Override
  public void visit(Text node) {
    text.append(node.getLiteral());
  }

  @Override
  public void visit(SoftLineBreak node) {
    text.append(' ');
  }

  @Override
  public void visit(Image node) {}

  @Override
  public void visit(Code node) {
    mark(Look.CODE, "", () -> text.append(node.getLiteral()));
  }

  @Override
  public void visit(Emphasis node) {
    mark(Look.ITALIC, "", () -> visitChildren(node));
  }

  @Override
  public void visit(StrongEmphasis node) {
    mark(Look.BOLD, "", () -> visitChildren(node));
  }

  @Override
  public void visit(Link node) {
    mark(Look.LINK, node.getDestination(), () -> visitChildren(node));
  }

  @Override
  public void visit(Heading node) {
    int start = text.length();
    mark(Look.HEADING, "", () -> visitChildren(node));
    String title = text.substring(start);
    // The library would lower the case in the user's locale.
    String anchor = anchors.generateId(title.strip().toLowerCase(Locale.ROOT));
    titles.add(new Title(start, title, anchor));
    text.append("\n\n");
  }

  @Override
  public void visit(Paragraph node) {
    int start = text.length();
    visitChildren(node);
    text.append(text.length() > start ? "\n\n" : "");
  }

  @Override
  public void visit(ListItem node) {
    int number = 1;
    for (Node earlier = node.getPrevious(); earlier != null; earlier = earlier.getPrevious()) {
      number++;
    }
    text.append(node.getParent() instanceof OrderedList ? number + ". " : "\u2022 ");
    visitChildren(node);
  }

  @Override
  public void visit(IndentedCodeBlock node) {
    addCode(node.getLiteral());
  }

  @Override
  public void visit(FencedCodeBlock node) {
    addCode(node.getLiteral());
  }

  private void addCode(String lines) {
    mark(Look.CODE, "", () -> text.append(lines.indent(2)));
    text.append('\n');
  }

  @Override
  public void visit(CustomNode node) {
    if (node instanceof TableRow row) {
      addRow(row);
    } else {
      visitChildren(node);
    }
  }

  private void addRow(TableRow row) {
    boolean header = row.getParent() instanceof TableHead;
    if (header) {
      headings.clear();
    }
    int column = 0;
    for (Node next = row.getFirstChild(); next != null; next = next.getNext(), column++) {
      Node cell = next;
      if (header) {
        headings.add(new PlainPage(cell).text());
      } else if (column == 0) {
        mark(Look.BOLD, "", () -> visitChildren(cell));
        text.append('\n');
      } else if (cell.getFirstChild() != null) {
        text.append(headings.size() > 2 ? headings.get(column) + ": " : "");
        visitChildren(cell);
        text.append('\n');
      }
    }
    text.append(header ? "" : "\n");
  }
}
