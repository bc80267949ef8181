package org.ecoplatoon.ui.editor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.Bullet;
import org.eclipse.swt.custom.ST;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GlyphMetrics;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.ecoplatoon.ui.widgets.Tone;
import org.ecoplatoon.ui.widgets.WatchedValue;
import org.ecoplatoon.ui.widgets.Widgets;
import org.ecoplatoon.ui.workspace.LocatedProblem;

/** The study's text, with its first error above it and the faulty lines marked. */
final class SourcePage {
  private static final Pattern TOKEN =
      Pattern.compile("(<!--[\\s\\S]*?(?:-->|\\z))|(</?[\\w?]++|[/?]?>)|(\"[^\"\\n]*+\")");
  private static final Tone[] TOKEN_COLOURS = {Tone.HINT, Tone.LINK, Tone.LITERAL};

  private final StyledText text;

  private final FindBar finder;
  private boolean following;
  private int changedLine = -1;

  /** Selects each line, from 1, that {@code revealed} is set to. */
  SourcePage(Composite page, StudySession session, WatchedValue<Integer> revealed) {

    Label error =
        Widgets.named("source error", Widgets.hint(Widgets.wide(Widgets.panel(page, 1, 8)), ""));
    text =
        Widgets.named(
            "source", Widgets.filling(new StyledText(page, SWT.MULTI | SWT.WRAP | SWT.V_SCROLL)));
    text.setFont(JFaceResources.getTextFont());
    text.setBackground(Widgets.colour(Tone.PAGE));
    text.setForeground(Widgets.colour(Tone.TEXT));
    text.setMargins(4, 4, 4, 4);
    finder = new FindBar(page, "find", "Find", new SourceSearch(text));
    finder.addButtons();
    text.setKeyBinding(SWT.MOD1 | 'A', ST.SELECT_ALL);
    text.setKeyBinding(SWT.MOD1 | 'a', ST.SELECT_ALL);
    session.source().watch(text, source -> follow(source.text()));
    text.addLineBackgroundListener(
        event -> {
          int line = text.getLineAtOffset(event.lineOffset);
          if (session.analysis().get().findings().stream()
              .anyMatch(each -> each.line() == line + 1)) {
            event.lineBackground = Widgets.colour(Tone.ERROR_BAND);
          } else if (line == changedLine) {
            event.lineBackground = Widgets.colour(Tone.NOTICE);
          }
        });
    text.addListener(
        SWT.Modify,
        event -> {
          changedLine = -1;
          finder.forgetCount();
          if (!following) {
            session.replaceText(text, text.getText());
          }
        });
    session
        .analysis()
        .watch(
            text,
            analysis -> {
              List<LocatedProblem> findings = analysis.findings();
              Widgets.setMessage(
                  error,
                  findings.isEmpty()
                      ? "No errors."
                      : "Line " + findings.getFirst().line() + ": " + findings.getFirst().message(),
                  !findings.isEmpty());
              text.redraw();
            });
    revealed.watch(
        text,
        line -> {
          if (line >= 1 && line <= text.getLineCount()) {
            text.setSelection(text.getOffsetAtLine(line - 1));
            text.setFocus();
          }
        });
  }

  /** Replaces only what differs, so that the caret and the scroll position stay. */
  private void follow(String wanted) {
    String shown = text.getText();
    if (!shown.equals(wanted)) {
      int top = text.getTopIndex();
      int firstChange = Arrays.mismatch(shown.toCharArray(), wanted.toCharArray());
      following = true;
      text.setText(wanted);
      following = false;
      text.setTopIndex(top);
      // Never between a carriage return and its line feed.
      text.setSelection(
          firstChange > 0 && wanted.charAt(firstChange - 1) == '\r'
              ? firstChange - 1
              : firstChange);
    }
    decorate(wanted);
  }

  private void decorate(String source) {
    List<StyleRange> ranges = new ArrayList<>();
    for (Matcher token = TOKEN.matcher(source); token.find(); ) {
      int kind = token.group(1) != null ? 0 : token.group(2) != null ? 1 : 2;
      ranges.add(
          new StyleRange(
              token.start(),
              token.end() - token.start(),
              Widgets.colour(TOKEN_COLOURS[kind]),
              null));
    }
    text.setStyleRanges(ranges.toArray(StyleRange[]::new));
    var numbers = new StyleRange();
    numbers.foreground = Widgets.colour(Tone.HINT);
    numbers.metrics = new GlyphMetrics(0, 0, 40);
    text.setLineBullet(0, text.getLineCount(), null);
    text.setLineBullet(0, text.getLineCount(), new Bullet(ST.BULLET_NUMBER, numbers));
    text.setWrapIndent(40);
  }

  /** Starts with the selected text, if that is part of one line. */
  void find() {
    String selected = text.getSelectionText();
    finder.focus(selected.contains("\n") ? "" : selected);
  }

  boolean isShown() {
    // Not text.isVisible(), which is false while the whole editor is not yet on screen.
    return text.getParent().getVisible();
  }

  /**
   * Puts the caret where the text parts from an earlier one, and lights that line up until the next
   * change.
   */
  void showChangeFrom(String earlier) {
    int first = Arrays.mismatch(earlier.toCharArray(), text.getText().toCharArray());
    if (first >= 0) {
      changedLine = text.getLineAtOffset(first);
      text.setSelection(
          Math.min(first, text.getOffsetAtLine(changedLine) + text.getLine(changedLine).length()));
      text.setFocus();
      text.redraw();
    }
  }
}
