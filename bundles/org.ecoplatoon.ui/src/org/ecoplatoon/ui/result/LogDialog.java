package org.ecoplatoon.ui.result;

import java.util.List;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.ecoplatoon.study.run.Replay;
import org.ecoplatoon.ui.widgets.Widgets;

/** What the runs of one case printed. */
final class LogDialog extends Dialog {
  private final List<Replay> printing;

  LogDialog(Shell parent, List<Replay> runs) {
    super(parent);
    printing = runs.stream().filter(run -> !run.result().log().isEmpty()).toList();
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(@Nullable Composite parent) {
    getShell().setText("Log");
    var area = (Composite) super.createDialogArea(parent);
    Combo run = Widgets.combo(area, printing.stream().map(Replay::label).toList(), 0);
    StyledText text =
        Widgets.named(
            "log", new StyledText(area, SWT.READ_ONLY | SWT.BORDER | SWT.H_SCROLL | SWT.V_SCROLL));
    text.setFont(JFaceResources.getTextFont());
    GridDataFactory.fillDefaults().grab(true, true).hint(760, 400).applyTo(text);
    Runnable show = () -> text.setText(printing.get(run.getSelectionIndex()).result().log());
    Widgets.onSelection(show, run);
    show.run();
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(@Nullable Composite parent) {
    createButton(
        Objects.requireNonNull(parent), IDialogConstants.OK_ID, IDialogConstants.CLOSE_LABEL, true);
  }
}
