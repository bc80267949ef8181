package org.ecoplatoon.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.charts.plot.Rounded;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.model.study.Study;
import org.ecoplatoon.results.BuiltInMetric;
import org.ecoplatoon.results.Manifest;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.results.statistics.CaseGroup;
import org.ecoplatoon.results.statistics.ControllerSummary;
import org.ecoplatoon.results.statistics.Ranking;
import org.ecoplatoon.results.statistics.Summary;
import org.ecoplatoon.simulation.RoadFigure;
import org.ecoplatoon.study.SideStudy;

/** What each controller of a result saves at lights, or with cut-ins, and at what cost. */
final class TrafficTestReport extends SideReport {
  private final double cutIns;
  private final Signs signs;
  private final Optional<Summary> stored;
  private final List<String> ownersCautions;

  /** Its cell is of a setting and of a controller's place. */
  private record Figure(String heading, BiFunction<CaseGroup, Integer, String> cell) {}

  TrafficTestReport(ResultFolder owner, Study study, SideStudy kind, Signs signs) {
    super(owner, kind);
    this.signs = signs;
    cutIns = study.getCutInTest();
    stored = results.map(Summary::of);
    ownersCautions = cautionsOf(owner.manifest());
  }

  private static List<String> cautionsOf(Manifest manifest) {
    return manifest.inputs().stream()
        .flatMap(input -> input.warnings().stream())
        .map(Object::toString)
        .toList();
  }

  private Summary summary() {
    return stored.orElseThrow();
  }

  private List<String> labels() {
    return summary().manifest().controllers();
  }

  private String reference() {
    return labels().get(summary().pairing().anchor());
  }

  @Override
  public String title() {
    if (kind == SideStudy.LIGHTS) {
      return "At lights";
    }
    return "With cut-ins"
        + (cutIns == 1 ? "" : " at " + Decimals.format(cutIns) + " times the usual rates");
  }

  private List<Figure> figures() {
    var saving = new Figure(new SavingHeadings(summary()).ofEach(), this::saving);
    var gap =
        new Figure(
            "Least gap, m", (group, i) -> Rounded.number(group.controllers().get(i).minGap(), 1));
    return kind == SideStudy.LIGHTS
        ? List.of(
            saving,
            mean("Time spent, s", RoadFigure.TIME_SPENT, 1),
            mean("Stops", RoadFigure.STOPS, 2),
            gap)
        : List.of(
            saving,
            new Figure(
                "Time gap, s",
                (group, i) ->
                    Rounded.number(group.controllers().get(i).mean(BuiltInMetric.TIME_GAP), 2)),
            mean("Cut-ins for each CAV", RoadFigure.CUT_INS, 1),
            gap);
  }

  private static Figure mean(String heading, RoadFigure figure, int decimals) {
    return new Figure(
        heading,
        (group, i) ->
            Rounded.number(group.controllers().get(i).meanOfMetric(figure.label()), decimals));
  }

  private String saving(CaseGroup group, int controller) {
    return controller == summary().pairing().anchor()
        ? "-"
        : Cells.marked(
            signs.percent(group.controllers().get(controller).saving().estimate(), 2),
            group.isSavingDoubtful(controller));
  }

  private String nameOf(CaseGroup group) {
    if (kind == SideStudy.LIGHTS) {
      double share = Double.parseDouble(group.setting().getFirst());
      return Decimals.format(100 * share, 0) + "% CAVs";
    }
    return summary().isVaried() ? summary().nameOf(group) : "All cases";
  }

  @Override
  public List<List<String>> rows() {
    Manifest manifest = summary().manifest();
    List<List<String>> rows = new ArrayList<>(List.of(row("", labels(), manifest::markIfInformed)));
    for (Figure figure : figures()) {
      rows.add(row(figure.heading, labels(), label -> ""));
      for (CaseGroup group : summary().groups()) {
        rows.add(
            row(
                Comparison.INDENT + nameOf(group),
                labels(),
                label -> figure.cell.apply(group, labels().indexOf(label))));
      }
    }
    rows.add(row("Collided or failed", labels(), label -> Integer.toString(unfinished(label))));
    return rows;
  }

  /** Each setting is followed by the reference's figures. */
  @Override
  public List<List<String>> rows(String label) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(row("", figures().stream().map(Figure::heading).toList(), heading -> heading));
    for (CaseGroup group : summary().groups()) {
      for (String shown : List.of(label, reference())) {
        rows.add(
            row(
                nameOf(group) + ", " + summary().manifest().markIfInformed(shown),
                figures().stream()
                    .map(each -> each.cell.apply(group, labels().indexOf(shown)))
                    .toList(),
                cell -> cell));
      }
    }
    return rows;
  }

  private int unfinished(String label) {
    ControllerSummary own = summary().controllers().get(labels().indexOf(label));
    return own.collisions() + own.failures();
  }

  @Override
  String finding(String label) {
    int controller = labels().indexOf(label);
    Ranking.Tally tally = new Ranking(summary()).tally(controller, List.of());
    int open = summary().groups().size() - tally.less() - tally.more();
    return (kind == SideStudy.LIGHTS ? "At lights" : "With cut-ins")
        + " it uses less in "
        + tally.less()
        + " of "
        + Wording.count(summary().groups().size(), "setting")
        + " and more in "
        + tally.more()
        + (open > 0 ? ", with " + open + " left open" : "")
        + (unfinished(label) > 0
            ? ", and " + Wording.count(unfinished(label), "run") + " collided or failed."
            : ".");
  }

  @Override
  public Map<String, String> csvNames() {
    return new SavingHeadings(summary()).csvNames();
  }

  @Override
  public List<String> brief() {
    List<String> lines =
        new ArrayList<>(List.of(title() + ": " + new Headline(summary()).sentence()));
    List<String> troubles = new ArrayList<>(List.of(warnings()));
    labels().stream()
        .filter(label -> unfinished(label) > 0)
        .forEach(
            label ->
                troubles.add(
                    label + " collided or failed in " + Wording.count(unfinished(label), "run")));
    troubles.remove("");
    if (!troubles.isEmpty()) {
      lines.add(Cells.MARK + " " + title() + ": " + String.join("; ", troubles) + ".");
    }
    cautions().forEach(each -> lines.add(Cells.MARK + " " + title() + ": " + each + "."));
    return lines.stream().map(Wording::printable).toList();
  }

  private String warnings() {
    return summary().controllers().stream()
        .filter(each -> !each.warnings().isEmpty())
        .map(each -> each.label() + " has " + Wording.list(each.warnings()))
        .collect(Collectors.joining("; "));
  }

  /** Those that the study itself does not have. */
  private Stream<String> cautions() {
    return cautionsOf(summary().manifest()).stream().filter(each -> !ownersCautions.contains(each));
  }

  @Override
  String howToRead() {
    String warnings = warnings();
    String cautions =
        cautions().map(each -> " In this test, " + each + ".").collect(Collectors.joining());
    return Wording.printable(
        "The saving is in "
            + summary().leadingEnergy().words()
            + " of all vehicles, on "
            + reference()
            + ". Each CAV has a controller of its own. The test takes the study's seeds, and the first value of each other sweep."
            + cautions
            + (warnings.isEmpty()
                ? ""
                : " Warnings, marked " + Cells.MARK + ": " + warnings + "."));
  }
}
