package org.ecoplatoon.results.statistics;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.results.BuiltInMetric;
import org.ecoplatoon.results.Findings;
import org.ecoplatoon.results.LeadingEnergy;
import org.ecoplatoon.results.Manifest;
import org.ecoplatoon.results.MetricColumn;
import org.ecoplatoon.results.Migrations;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.results.RunRow;
import org.ecoplatoon.simulation.RoadFigure;
import org.ecoplatoon.study.warnings.Finding;

/**
 * The statistics of a result. What its study sampled is averaged, and what it varied on purpose is
 * kept apart.
 */
public final class Summary {
  /** Sums of about 50 bytes each. More would crowd the heap. */
  private static final int MOST_SUMS = 3_600_000;

  private static final int SUMS_OF_MEMBER = BuiltInMetric.values().length + 5;

  private static final int SUMS_OF_VEHICLE = 8;

  private final Manifest manifest;
  private final StudyDesign design;
  private final LeadingEnergy leadingEnergy;
  private final Populations populations;
  private final List<Finding> findings;
  private final Optional<String> uncheckedRuns;
  private final Optional<String> lackedFigures;
  private final Optional<String> wrongFigures;
  private final CaseGroup all;
  private final Map<List<String>, CaseGroup> bySetting = new LinkedHashMap<>();
  private final ConsumptionSummary consumption;
  private final boolean varied;
  private boolean tooManySettings;

  /** Without any case yet. */
  public Summary(ResultFolder folder) {
    this(folder, Optional.empty());
  }

  /**
   * As if its study had named that reference, so that every saving is one on it. Throws
   * InputException if the result has no such controller.
   */
  public Summary(ResultFolder folder, Optional<String> reference) {
    manifest = folder.manifest();
    reference.ifPresent(this::placeOf);
    StudyDesign stored = StudyDesign.of(folder);
    design = reference.map(stored::withReference).orElse(stored);
    leadingEnergy = LeadingEnergy.of(folder);
    findings = Findings.of(folder);
    uncheckedRuns = Migrations.uncheckedRuns(folder);
    lackedFigures = Migrations.lackedFigures(folder);
    wrongFigures = Migrations.wrongFigures(folder);
    populations = new Populations(design);
    all = new CaseGroup(List.of(), manifest, design, leadingEnergy);
    consumption =
        new ConsumptionSummary(all.pairing(), manifest.controllers().size(), leadingEnergy);
    varied = !design.varied().isEmpty();
  }

  public static Summary of(ResultFolder folder) {
    return of(folder, Optional.empty());
  }

  /** With another reference, if one is given. */
  public static Summary of(ResultFolder folder, Optional<String> reference) {
    var summary = new Summary(folder, reference);
    folder.forEachCase(summary::add);
    return summary;
  }

  public void add(List<RunRow> runsOfCase) {
    Members members = populations.membersOf(runsOfCase.getFirst().values());
    all.add(runsOfCase, varied ? Members.NONE : members);
    consumption.add(
        design.settingOf(runsOfCase.getFirst()), runsOfCase, members, populations.members() + 4);
    if (varied && !tooManySettings) {
      bySetting
          .computeIfAbsent(
              design.settingOf(runsOfCase.getFirst()),
              setting -> new CaseGroup(setting, manifest, design, leadingEnergy))
          .add(runsOfCase, members);
      if (sums() > MOST_SUMS) {
        tooManySettings = true;
        bySetting.clear();
      }
    }
  }

  private long sums() {
    long ofController =
        (populations.members() + 4L) * (SUMS_OF_MEMBER + 2 * manifest.metrics().size())
            + SUMS_OF_VEHICLE * manifest.vehicles().size();
    return ofController * manifest.controllers().size() * bySetting.size();
  }

  public Manifest manifest() {
    return manifest;
  }

  /** Among the controllers. Throws InputException if there is none of that label. */
  public int placeOf(String label) {
    List<String> labels = manifest.controllers();
    if (!labels.contains(label)) {
      throw new InputException(
          "These results have no " + Wording.quote(label) + ". " + Wording.suggest(label, labels));
    }
    return labels.indexOf(label);
  }

  public StudyDesign design() {
    return design;
  }

  /** What its savings, shares and rankings are in. */
  public LeadingEnergy leadingEnergy() {
    return leadingEnergy;
  }

  public Pairing pairing() {
    return all.pairing();
  }

  public ConsumptionSummary consumption() {
    return consumption;
  }

  public List<Finding> findings() {
    return findings;
  }

  /** Says so if a release that knew no warnings ran some of the cases. */
  public Optional<String> uncheckedRuns() {
    return uncheckedRuns;
  }

  /** Says so if an earlier release began it, without a figure that would lead today. */
  public Optional<String> lackedFigures() {
    return lackedFigures;
  }

  /** Says so if an earlier version charged its vehicles wrongly. */
  public Optional<String> wrongFigures() {
    return wrongFigures;
  }

  public Populations populations() {
    return populations;
  }

  /**
   * Whether the study varied a setting on purpose, so that no mean over all cases means anything.
   */
  public boolean isVaried() {
    return varied;
  }

  /**
   * The cases that may be averaged: one group for each setting. None if there are too many
   * settings.
   */
  public List<CaseGroup> groups() {
    return varied ? List.copyOf(bySetting.values()) : List.of(all);
  }

  /** Of a varied study, use only its counts and extremes. */
  public CaseGroup all() {
    return all;
  }

  /** Over all cases. Of a varied study, use only their counts and extremes. */
  public List<ControllerSummary> controllers() {
    return all.controllers();
  }

  /** Such as "town, lag". */
  public String nameOf(CaseGroup group) {
    return String.join(", ", group.setting());
  }

  /** A bare number would not say what it is, so here it gets its axis: "town, noise = 0.1". */
  public String describe(CaseGroup group) {
    List<Integer> axes = design.varied();
    return IntStream.range(0, axes.size())
        .mapToObj(
            i -> {
              String value = group.setting().get(i);
              return Decimals.parse(value).isPresent()
                  ? manifest.axes().get(axes.get(i)) + " = " + value
                  : value;
            })
        .collect(Collectors.joining(", "));
  }

  /** Those for a table. An older result has no value for the later figures of trips. */
  public List<MetricColumn> shownMetrics() {
    return manifest.metrics().stream()
        .filter(
            metric ->
                metric.roadFigure(manifest).filter(RoadFigure::isLater).isEmpty()
                    || controllers().stream()
                        .anyMatch(each -> !Double.isNaN(each.meanOfMetric(metric.label()))))
        .toList();
  }

  /** What the study asks to see against its settings. */
  public List<Quantity> charted() {
    List<String> ids = design.axes().stream().flatMap(axis -> axis.charted().stream()).toList();
    return Quantity.all(this).stream().filter(each -> ids.contains(each.id())).toList();
  }

  /** Such as "leader, noise". */
  public String variedAxes() {
    return design.varied().stream().map(manifest::axisLabel).collect(Collectors.joining(", "));
  }

  /** Fewer than the manifest's if the study was stopped. */
  public int cases() {
    return all.cases();
  }

  public int runsOutOfMemory() {
    return controllers().stream().mapToInt(ControllerSummary::outOfMemory).sum();
  }

  public boolean allFinished() {
    return controllers().stream()
        .allMatch(each -> each.finished() + each.skipped() == manifest.cases());
  }
}
