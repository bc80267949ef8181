package org.ecoplatoon.results.checking;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.ecoplatoon.results.ResultFile;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.results.ResultTable;

/** The cells of one of a result's tables, by case. Rising cases are read in one pass. */
final class StoredRows implements AutoCloseable {
  private final Path path;
  private final boolean complete;
  private ResultFile file;
  private int latestCase;
  private List<Map<String, String>> latest = List.of();

  StoredRows(ResultFolder folder, ResultTable table) {
    path = table.in(folder.path());
    complete = folder.manifest().complete();
    file = new ResultFile(path, complete);
  }

  /** None if the case is not in the table. */
  List<Map<String, String>> ofCase(int number) {
    if (number < latestCase) {
      close();
      file = new ResultFile(path, complete);
    }
    if (number != latestCase) {
      latest = file.rowsOfCase(number);
      latestCase = number;
    }
    return latest;
  }

  @Override
  public void close() {
    file.close();
  }
}
