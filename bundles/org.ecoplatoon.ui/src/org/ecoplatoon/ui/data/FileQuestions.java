package org.ecoplatoon.ui.data;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Composite;
import org.ecoplatoon.data.ReadOptions;
import org.ecoplatoon.data.drive.SpeedLogReader;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Message;
import org.ecoplatoon.study.ReadingOption;
import org.ecoplatoon.ui.widgets.BackgroundWork;

/** A file's first rows, and a field for each question that reading it raises. */
public final class FileQuestions {
  private static final int DELAY_MILLIS = 200;
  private static final int SHOWN_ROWS = 30;

  private final ReadingFields fields;
  private final RowsTable rows;
  private final BackgroundWork reader;
  private final Runnable changed;
  private Optional<Path> file = Optional.empty();

  /** What is known of a file even if it cannot be read. */
  private record Start(List<List<String>> rows, Map<String, List<String>> choices) {}

  /**
   * @param columns how many fields stand side by side
   * @param changed is called when the file or an answer changes
   */
  public FileQuestions(
      Composite page,
      List<ReadingOption> options,
      int columns,
      Composite placeOfRows,
      Runnable changed) {
    this.changed = changed;
    fields = new ReadingFields(page, options, columns, this::update);
    rows = new RowsTable(placeOfRows);
    reader = new BackgroundWork(page, saidByTheReading -> {});
  }

  /** Empty while no file is named. The answers about the last file are dropped. */
  public void show(Optional<Path> newFile) {
    file = newFile;
    fields.clear();
    rows.show(List.of());
    update();
  }

  /**
   * The rows are read apart from the whole file, since that may take a while, and they help to
   * answer its questions.
   */
  private void update() {
    reader.cancel();
    rows.mark(label -> false);
    try {
      ReadOptions options = fields.answers().get();
      file.ifPresent(
          path ->
              reader.submit(
                  DELAY_MILLIS,
                  outdated ->
                      new Start(
                          SpeedLogReader.firstRows(path, options, SHOWN_ROWS),
                          SpeedLogReader.choices(path, options)),
                  start -> {
                    rows.show(start.rows());
                    fields.offer(start.choices());
                  }));
    } catch (InputException saidByTheReading) {
      reader.cancel();
    }
    changed.run();
  }

  Optional<Path> file() {
    return file;
  }

  /** The answers as they are now, for any thread. Taking them checks them. */
  public Supplier<ReadOptions> answers() {
    return fields.answers();
  }

  /** Shows these columns in bold. */
  void mark(Predicate<String> isTaken) {
    rows.mark(isTaken);
  }

  /**
   * Unfolds the fields that a reader's message names, and returns it with their labels. The file's
   * folder is left out, since it would bury the question.
   */
  public String raise(Message message) {
    return file.map(
            path ->
                fields.raise(message).replace(path.toString(), String.valueOf(path.getFileName())))
        .orElseGet(() -> fields.raise(message));
  }
}
