package org.ecoplatoon.ui.views;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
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

  private final ListedProblem problem;
  private final Hyperlink title;
  private final Optional<Button> apply;
  private final Label whole;

  /** A link that loses the end of its text, where the usual one loses the middle. */
  @NonNullByDefault({})
  private static final class Title extends Hyperlink {
    Title(Composite parent) {
      super(parent, SWT.NONE);
    }

    @Override
    protected String shortenText(GC gc, String text, int width) {
      // No letter is narrower than two pixels.
      int end = Math.min(text.length(), width / 2);
      while (end > 0 && gc.textExtent(text.substring(0, end) + "\u2026").x > width) {
        end--;
      }
      return text.substring(0, end).stripTrailing() + "\u2026";
    }
  }

  ProblemLine(Composite list, ListedProblem problem, boolean hasStudy) {
    this.problem = problem;
    Composite line = Widgets.wide(Widgets.panel(list, 3, 0));
    ((GridLayout) line.getLayout()).horizontalSpacing = 3;
    ((GridData) line.getLayoutData()).heightHint = HEIGHT + 2;
    var icon = new Label(line, SWT.NONE);
    icon.setImage(Icons.get(problem instanceof ListedWarning ? "warning" : "error"));
    GridDataFactory.swtDefaults().grab(false, true).applyTo(icon);
    title = Widgets.named("problem link", Widgets.wide(new Title(line)));
    title.setFont(Widgets.smallFont());
    title.setBackground(list.getBackground());
    title.setForeground(Widgets.colour(Tone.LINK));
    title.setText(Widgets.literal(problem.title().lines().findFirst().orElse("")));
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
