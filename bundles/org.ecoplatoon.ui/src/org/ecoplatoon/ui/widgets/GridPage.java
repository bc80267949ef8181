package org.ecoplatoon.ui.widgets;

import java.util.function.BiConsumer;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** A wizard's page with a grid of two columns. */
public final class GridPage extends WizardPage {
  /** For wrapping text, which would otherwise make the dialog as tall as the screen. */
  public static final int TEXT_WIDTH = 360;

  private final BiConsumer<Composite, GridPage> builder;

  public GridPage(String title, String description, BiConsumer<Composite, GridPage> builder) {
    super(title, title, null);
    setDescription(description);
    this.builder = builder;
  }

  /** The page is complete while there is none. */
  public void setError(String error) {
    setErrorMessage(error.isEmpty() ? null : error);
    setPageComplete(error.isEmpty());
  }

  @Override
  public void createControl(@Nullable Composite parent) {
    var grid = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).spacing(12, 8).applyTo(grid);
    builder.accept(grid, this);
    setControl(grid);
  }

  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    // Otherwise the focus may rest on a disabled button, where no key works.
    if (visible) {
      getControl().setFocus();
    }
  }
}
