package org.ecoplatoon.results;

import java.util.List;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.study.warnings.Finding;
import org.ecoplatoon.study.warnings.FindingTally;
import org.ecoplatoon.study.warnings.Warning;

/** What a result folder's warnings say. It needs neither the study nor its plug-ins. */
public final class Findings {
  private Findings() {}

  /**
   * One for each code and controller, over the finished cases.
   *
   * @throws InputException if the folder is damaged
   */
  public static List<Finding> of(ResultFolder folder) {
    Manifest manifest = folder.manifest();
    if (ResultTable.WARNINGS.isAbsentFrom(folder)
        && (!manifest.complete() || Migrations.uncheckedRuns(folder).isPresent())) {
      return List.of();
    }
    int lastCase =
        manifest.complete() ? manifest.lastCase() : manifest.firstCase() + folder.wholeCases() - 1;
    var tally = new FindingTally(manifest.controllers());
    try (ResultFile rows = folder.table(ResultTable.WARNINGS)) {
      while (rows.advance()) {
        if (rows.number("case") <= lastCase) {
          tally.add((int) rows.number("case"), rows.text("controller"), warning(rows));
        }
      }
    }
    return tally.findings();
  }

  private static Warning warning(ResultFile row) {
    String code = row.text("code");
    double severity = row.number("severity");
    String explanation = row.text("explanation");
    String cures = row.text("cure");
    try {
      return Warning.stored(code, severity, explanation, cures);
    } catch (InputException malformed) {
      throw row.at(malformed.message());
    }
  }
}
