package org.ecoplatoon.charts.result;

import java.util.function.Supplier;
import org.ecoplatoon.charts.catalogue.Catalogue;
import org.ecoplatoon.charts.run.CaseCharts;
import org.ecoplatoon.charts.study.ReportedCharts;
import org.ecoplatoon.charts.study.StudyCharts;
import org.ecoplatoon.results.statistics.LoadedResult;
import org.ecoplatoon.results.statistics.ResultScan;

/** The charts of a result: those over all its cases, and those that simulate one again. */
public record ResultCharts(Catalogue ofStudy, CaseCharts ofCases) {
  /** {@code loader} is called only for a chart that needs every row. */
  public static ResultCharts of(
      ResultScan scan, Supplier<LoadedResult> loader, CaseCharts ofCases) {
    return new ResultCharts(
        new StudyCharts(scan.summary(), loader)
            .catalogue()
            .and(new ReportedCharts(scan.charted()).catalogue()),
        ofCases);
  }

  public Catalogue catalogue() {
    return ofStudy.and(ofCases.catalogue());
  }
}
