package org.ecoplatoon.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ecoplatoon.charts.plot.Rounded;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.results.BuiltInMetric;
import org.ecoplatoon.results.LeadingEnergy;
import org.ecoplatoon.results.Manifest;
import org.ecoplatoon.results.statistics.Summary;

/** The paper's Table II, and the figures that it needs beside it to be read fairly. */
public final class Comparison {
  /** In a CSV file, marks a column of what the first controller saves on the one to its left. */
  public static final String SAVING = "saving";

  /** In a CSV file, marks a column of what the controller to its left saves on the reference. */
  public static final String SAVES = "saves";

  /** Begins the name of a row that belongs to the one above. */
  public static final String INDENT = "  ";

  /** Names a row of the intervals of the one above. */
  public static final String INTERVAL = INDENT + "95% interval";

  public static final String TOTAL = "Total, ";

  private final Summary summary;
  private final ComparisonRows table;
  private final List<List<String>> rowsWithoutTimes;

  public Comparison(Summary summary) {
    this(summary, Signs.PLAIN);
  }

  public Comparison(Summary summary, Signs signs) {
    this.summary = summary;
    table = new ComparisonRows(summary, signs);
    if (summary.isVaried()) {
      new SettingRows(summary, table).add();
      addExtremes();
      addCounts();
    } else {
      addMeans(new MeanRows(summary, table));
    }
    rowsWithoutTimes = table.rows();
    table.separate();
    table.addOverAllCases("Set-up, ms", each -> Rounded.number(each.meanSetupMillis(), 1));
    table.addOverAllCases(
        signs.heading("Step time", "us"), each -> Rounded.number(each.meanStepMicros(), 1));
  }

  private void addMeans(MeanRows means) {
    means.addEnergy();
    table.separate();
    means.mean("Mean time gap, s", BuiltInMetric.TIME_GAP, 2);
    means.mean("Outside band, m", BuiltInMetric.BAND_EXCESS, 3);
    addExtremes();
    means.mean(table.signs().heading("RMS accel.", "m/s2"), BuiltInMetric.RMS_ACCELERATION, 3);
    means.mean("Wave damping", BuiltInMetric.DAMPING, 3);
    addCounts();
    means.addMetrics();
  }

  private void addExtremes() {
    table.addOverAllCases("Least gap, m", each -> Rounded.number(each.minGap(), 2));
    table.addOverAllCases("Least TTC, s", each -> Rounded.number(each.minTimeToCollision(), 2));
  }

  private void addCounts() {
    table.addOverAllCases("Collisions", each -> Integer.toString(each.collisions()));
    table.addOverAllCases("Failed runs", each -> Integer.toString(each.failures()));
    table.addOverAllCases("Guard steps", each -> Long.toString(each.guardSteps()));
    table.addOverAllCases("Fallback steps", each -> Long.toString(each.fallbackSteps()));
    if (!summary.findings().isEmpty()) {
      table.addOverAllCases(
          "Runs with warnings", each -> Integer.toString(each.runsWithWarnings()));
    }
  }

  public String title() {
    String name = summary.manifest().name();
    return (name.isEmpty() ? "" : Wording.printable(name) + ": ") + scope();
  }

  /** The title without the study's name. */
  public String scope() {
    Manifest manifest = summary.manifest();
    return Wording.printable(
        Wording.count(summary.cases(), "case")
            + ", "
            + Wording.count(manifest.controllers().size(), "controller")
            + ", seed "
            + manifest.seed()
            + ". Leader: "
            + manifest.leader()
            + ".");
  }

  /** The first row is the header, and empty rows part the groups. */
  public List<List<String>> rows() {
    return table.rows();
  }

  /** Clock times alone differ from run to run. */
  public List<List<String>> rowsWithoutTimes() {
    return rowsWithoutTimes;
  }

  /** Whether the row of this name is one of the platoon's totals, which stand out. */
  public static boolean isTotal(String name) {
    return name.startsWith(TOTAL)
        || Stream.of(LeadingEnergy.values())
            .anyMatch(energy -> name.startsWith(energy.brief() + ", "));
  }

  /** Whether the row only names the indented ones below it. */
  public static boolean isHeading(List<String> row) {
    return !row.isEmpty() && row.stream().skip(1).allMatch(String::isEmpty);
  }

  /** The names of the rows that stand out: totals and headings. */
  public Set<String> emphasised() {
    return rows().stream()
        .filter(row -> !row.isEmpty() && (isTotal(row.getFirst()) || isHeading(row)))
        .map(List::getFirst)
        .collect(Collectors.toSet());
  }

  public ComparisonNotes notes() {
    return new ComparisonNotes(summary);
  }

  private List<List<String>> withPreviewsMarked() {
    List<List<String>> rows = new ArrayList<>(rows());
    rows.set(0, rows.getFirst().stream().map(summary.manifest()::markIfPreviewed).toList());
    return rows;
  }

  public String toText() {
    List<String> warnings = notes().warnings();
    return title()
        + "\n\n"
        + TextTable.format(withPreviewsMarked())
        + "\n"
        + String.join("\n", notes().reading())
        + "\n"
        + (warnings.isEmpty() ? "" : "\n" + String.join("\n", warnings) + "\n");
  }
}
