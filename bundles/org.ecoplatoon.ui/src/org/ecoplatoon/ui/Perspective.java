package org.ecoplatoon.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** Files above problems on the left, so that editors get the window's whole height. */
public final class Perspective implements IPerspectiveFactory {
  @Override
  @NonNullByDefault({})
  public void createInitialLayout(IPageLayout layout) {
    String files = "org.ecoplatoon.ui.files";
    layout.addView(files, IPageLayout.LEFT, 0.17f, layout.getEditorArea());
    layout.addView("org.ecoplatoon.ui.problems", IPageLayout.BOTTOM, 0.55f, files);
    layout.addPlaceholder(
        "org.ecoplatoon.ui.contributions", IPageLayout.BOTTOM, 0.5f, layout.getEditorArea());
  }
}
