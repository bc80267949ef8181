package org.ecoplatoon.ui.tools;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.ecoplatoon.tasks.Option;
import org.ecoplatoon.tasks.OptionType;
import org.ecoplatoon.ui.widgets.Dialogs;
import org.ecoplatoon.ui.widgets.TypedValues;
import org.ecoplatoon.ui.widgets.Widgets;
import org.ecoplatoon.ui.workspace.Editors;
import org.ecoplatoon.ui.workspace.FileActions;

/** A file or folder, with a button to browse for it. A relative one starts from {@code folder}. */
record PathField(Option option, Text text, Path folder) implements Field {
  /** {@code extension} is that of a file to be written, at the time of asking. */
  static PathField add(Composite row, Option option, Path folder, Supplier<String> extension) {
    var field =
        new PathField(
            option, Widgets.named(option.flag(), Widgets.wide(new Text(row, SWT.BORDER))), folder);
    boolean isNew =
        option.type() == OptionType.Place.NEW_FOLDER || option.type() == OptionType.Place.NEW_FILE;
    field.text.setMessage(
        isNew
            ? "a new one in the current folder"
            : option.usual().isEmpty() ? option.help() : option.usual());
    field.text.setToolTipText(Widgets.literal(option.help()));
    Widgets.button(
        row, "Browse\u2026", () -> field.browse(row.getShell(), extension).ifPresent(field::show));
    return field;
  }

  private Optional<Path> browse(Shell shell, Supplier<String> extension) {
    if (!(option.type() instanceof OptionType.Place place)) {
      return FileActions.chooseData(shell, folder);
    }
    return switch (place) {
      case STUDY -> Dialogs.openFile(shell, option.label(), folder, "*" + Editors.STUDY_EXTENSION);
      case FILE -> Dialogs.openFile(shell, option.label(), folder, "*");
      case FOLDER, NEW_FOLDER -> Dialogs.folder(shell, option.label(), folder);
      case NEW_FILE -> Dialogs.nameFile(shell, option.label(), folder, "export", extension.get());
    };
  }

  void show(Path path) {
    text.setText(
        (path.startsWith(folder) && !path.equals(folder) ? folder.relativize(path) : path)
            .toString());
    text.setSelection(text.getCharCount());
  }

  @Override
  public Supplier<List<String>> read() {
    String typed = text.getText().strip();
    return () ->
        typed.isEmpty()
            ? List.of()
            : List.of(TypedValues.path(option.label(), typed, folder).toString());
  }
}
