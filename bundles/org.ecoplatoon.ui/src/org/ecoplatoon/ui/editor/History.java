package org.ecoplatoon.ui.editor;

import org.eclipse.emf.common.command.BasicCommandStack;

/** The steps of Undo and Redo. */
final class History extends BasicCommandStack {
  /** What has been undone can then not be redone. */
  void dropUndone() {
    commandList.subList(top + 1, commandList.size()).clear();
  }
}
