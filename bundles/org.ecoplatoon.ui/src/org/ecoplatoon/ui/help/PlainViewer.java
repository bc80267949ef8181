package org.ecoplatoon.ui.help;

import java.net.URI;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.ui.widgets.Dialogs;
import org.ecoplatoon.ui.widgets.Tone;
import org.ecoplatoon.ui.widgets.Widgets;

/** Shows the manual as styled text, where SWT has no web view. */
final class PlainViewer {
  private final StyledText text;
  private final Consumer<String> listener;
  private final Deque<URI> visited = new ArrayDeque<>();
  private List<PlainPage.Stretch> links = List.of();

  /** The listener gets each topic that is shown. */
  PlainViewer(Composite parent, Consumer<String> listener) {
    this.listener = listener;
    text =
        Widgets.named(
            "manual",
            Widgets.filling(new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL)));
    text.setMargins(16, 8, 16, 8);
    text.setLineSpacing(3);
    text.addListener(
        SWT.MouseMove,
        event ->
            text.setCursor(
                text.getDisplay()
                    .getSystemCursor(
                        linkAt(event).isPresent() ? SWT.CURSOR_HAND : SWT.CURSOR_IBEAM)));
    text.addListener(
        SWT.MouseUp,
        event ->
            linkAt(event)
                .filter(link -> event.button == 1 && text.getSelectionCount() == 0)
                .ifPresent(this::follow));
  }

  private Optional<String> linkAt(Event event) {
    int offset = text.getOffsetAtPoint(new Point(event.x, event.y));
    return links.stream()
        .filter(link -> offset >= link.start() && offset < link.start() + link.length())
        .map(PlainPage.Stretch::target)
        .findFirst();
  }

  private void follow(String link) {
    if (link.matches("https?:.*")) {
      Program.launch(link);
    } else {
      Dialogs.reportFailure(
          text.getShell(), () -> show(visited.getLast().resolve(link).toString()));
    }
  }

  /** Such as docs/data.md#calibration. */
  String topic() {
    return visited.getLast().toString();
  }

  void back() {
    if (visited.size() > 1) {
      visited.removeLast();
      show(visited.removeLast().toString());
    }
  }

  /** Throws InputException for a file that is no page of the manual. */
  void show(String topic) {
    URI place = URI.create(topic);
    var page =
        new PlainPage(
            Manual.parse(place.getPath())
                .orElseThrow(
                    () ->
                        new InputException(
                            "This is not part of the manual. See "
                                + place.getPath()
                                + " in EcoPlatoon's folder.")));
    visited.addLast(place);
    listener.accept(topic);
    text.setText(page.text());
    page.stretches().forEach(stretch -> text.setStyleRange(style(stretch)));
    links =
        page.stretches().stream().filter(stretch -> stretch.look() == PlainPage.Look.LINK).toList();
    links.forEach(link -> text.setStyleRange(style(link)));
    int start = page.offsetOf(Objects.requireNonNullElse(place.getFragment(), ""));
    text.setCaretOffset(start);
    // Wrapped lines have their heights only once the window is laid out.
    text.getDisplay()
        .asyncExec(
            () -> {
              if (!text.isDisposed()) {
                // From the blank line above the heading, which the margin would cut into.
                text.setTopIndex(
                    text.getLineAtOffset(Math.clamp(start - 1, 0, text.getCharCount())));
                if (start == 0) {
                  text.setTopPixel(0);
                }
              }
            });
  }

  /** Marks these words on the page that is shown. */
  void mark(Pattern words) {
    for (MatchResult word : words.matcher(text.getText()).results().toList()) {
      StyleRange style =
          Objects.requireNonNullElseGet(text.getStyleRangeAtOffset(word.start()), StyleRange::new);
      style.start = word.start();
      style.length = word.end() - word.start();
      style.background = Widgets.colour(Tone.NOTICE);
      text.setStyleRange(style);
    }
  }

  private static StyleRange style(PlainPage.Stretch stretch) {
    var style = new StyleRange(stretch.start(), stretch.length(), null, null);
    switch (stretch.look()) {
      case HEADING -> style.font = JFaceResources.getHeaderFont();
      case BOLD -> style.fontStyle = SWT.BOLD;
      case ITALIC -> style.fontStyle = SWT.ITALIC;
      case CODE -> style.font = JFaceResources.getTextFont();
      case LINK -> {
        style.underline = true;
        style.foreground = Display.getCurrent().getSystemColor(SWT.COLOR_LINK_FOREGROUND);
      }
    }
    return style;
  }
}
