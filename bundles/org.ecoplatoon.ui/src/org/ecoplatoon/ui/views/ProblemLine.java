package org.ecoplatoon.ui.views;

import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.events.IHyperlinkListener;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.ecoplatoon.ui.widgets.Icons;
import org.ecoplatoon.ui.widgets.Tone;
import org.ecoplatoon.ui.widgets.Widgets;
import org.ecoplatoon.ui.workspace.ListedProblem;
import org.ecoplatoon.ui.workspace.ListedWarning;

/**
 * A problem's title and its Apply button in one line, above its whole text, which is folded away.
 */
final class ProblemLine {
  private static final int HEIGHT = 24;
  private static final int BUTTON_WIDTH = 44;

  /** In characters: one line of a wide view, and three or four of the usual one. */
  private static final int LONGEST_TITLE = 80;

  private final ListedProblem problem;
  private final Hyperlink title;
  private final Optional<Button> apply;
  private final Label whole;

  ProblemLine(Composite list, ListedProblem problem, boolean hasStudy) {
    this.problem = problem;
    Composite line = Widgets.wide(Widgets.panel(list, 3, 0));
    ((GridLayout) line.getLayout()).horizontalSpacing = 3;

    var icon = new Label(line, SWT.NONE);
    icon.setImage(Icons.get(problem instanceof ListedWarning ? "warning" : "error"));
    GridDataFactory.swtDefaults().hint(SWT.DEFAULT, HEIGHT).applyTo(icon);
    title = Widgets.named("problem link", Widgets.wide(new Hyperlink(line, SWT.WRAP)));
    title.setFont(Widgets.smallFont());
    title.setBackground(list.getBackground());
    title.setForeground(Widgets.colour(Tone.LINK));
    title.setText(Widgets.literal(start(problem.title())));
    title.setToolTipText(Widgets.literal(problem.message()));
    boolean curable = hasStudy && !problem.change().isEmpty();
    apply = curable ? Optional.of(button(line)) : Optional.empty();
    String more =
        curable && !problem.message().contains(problem.change())
            ? "\nApply sets " + problem.change() + "."
            : hasStudy ? "" : "\nThe study of this result was not found beside it.";
    whole = Widgets.named("problem text", Widgets.hint(list, problem.message() + more));
    whole.setFont(Widgets.smallFont());
    whole.setForeground(Widgets.colour(Tone.TEXT));
  }

  /** The first sentence, or as many of its words as a title may have. */
  private static String start(String text) {
    String sentence = text.split("\\R|(?<=\\.) (?=\\p{Lu})", 2)[0];
    if (sentence.length() <= LONGEST_TITLE) {
      return sentence;
    }
    int blank = sentence.lastIndexOf(' ', LONGEST_TITLE);
    return sentence.substring(0, blank > LONGEST_TITLE / 2 ? blank : LONGEST_TITLE) + "\u2026";
  }

  private Button button(Composite line) {
    Button button = Widgets.named("problem cure", new Button(line, SWT.PUSH));
    button.setText("Apply");
    button.setFont(Widgets.smallFont());
    button.setToolTipText(Widgets.literal("Sets " + problem.change() + "."));
    button.setEnabled(!problem.cure().isEmpty());
    button.setLayoutData(new GridData(BUTTON_WIDTH, HEIGHT));
    return button;
  }

  void onClick(Runnable action) {
    title.addHyperlinkListener(IHyperlinkListener.linkActivatedAdapter(event -> action.run()));
  }

  void onApply(Runnable action) {
    apply.ifPresent(button -> Widgets.onSelection(action, button));
  }

  void setUnfolded(boolean unfolded) {
    Widgets.setShown(whole, unfolded);
  }
}
