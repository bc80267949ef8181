package org.ecoplatoon.ui.help;

import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.ecoplatoon.report.Citation;
import org.ecoplatoon.ui.widgets.Clipboards;
import org.ecoplatoon.ui.widgets.Widgets;

/** Shows how to cite the product and the paper, ready to be copied. */
public final class CiteDialog extends Dialog {
  private static final int WIDTH = 700;

  private final Citation citation;

  public CiteDialog(Shell parent, Citation citation) {
    super(parent);
    this.citation = citation;
  }

  @Override
  protected Control createDialogArea(@Nullable Composite parent) {
    var area = (Composite) super.createDialogArea(parent);
    getShell().setText("Cite EcoPlatoon");
    Composite page = Widgets.panel(area, 2, 12);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(page);
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .hint(WIDTH, SWT.DEFAULT)
        .applyTo(Widgets.label(page, Citation.ADVICE));
    add(page, "Text", citation.toText());
    add(page, "BibTeX", citation.toBibtex()).setFont(JFaceResources.getTextFont());
    return area;
  }

  private static Text add(Composite page, String title, String content) {
    GridDataFactory.swtDefaults().grab(true, false).applyTo(Widgets.heading(page, title));
    GridDataFactory.fillDefaults()
        .indent(0, 8)
        .applyTo(Widgets.button(page, "Copy " + title, () -> Clipboards.put(content)));
    Text text =
        Widgets.named(title, new Text(page, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.BORDER));
    text.setText(content.strip());
    GridDataFactory.fillDefaults().span(2, 1).hint(WIDTH, SWT.DEFAULT).applyTo(text);
    return text;
  }

  @Override
  protected void createButtonsForButtonBar(@Nullable Composite parent) {
    Widgets.named("close", createButton(parent, CANCEL, "Close", true));
  }
}
