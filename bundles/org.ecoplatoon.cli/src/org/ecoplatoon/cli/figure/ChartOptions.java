package org.ecoplatoon.cli.figure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ecoplatoon.charts.catalogue.Choice;
import org.ecoplatoon.charts.catalogue.Choices;
import org.ecoplatoon.results.checking.CheckedReplay;
import picocli.CommandLine.Option;

/** What a chart is to show. Each chart takes some of these. */
final class ChartOptions {
  static final String CASE = "--case";
  static final String CONTROLLER = "--controller";
  static final String SUBJECT = "--subject";
  static final String BASELINE = "--baseline";
  static final String VEHICLE = "--vehicle";
  static final String SIGNAL = "--signal";
  static final String LANE = "--lane";
  static final String QUANTITY = "--quantity";
  static final String ACROSS = "--across";
  static final String UP = "--up";
  static final String AT = "--at";

  @Option(
      names = CASE,
      paramLabel = "N",
      description = "A case in runs.csv; default: that of the median saving.")
  private Optional<Integer> caseNumber = Optional.empty();

  @Option(
      names = CONTROLLER,
      paramLabel = "LABEL",
      split = ",",
      description = "The controllers to show; default: all.")
  private List<String> controllers = new ArrayList<>();

  @Option(
      names = SUBJECT,
      paramLabel = "LABEL",
      description = "The controller that saves, or the only one shown.")
  private Optional<String> subject = Optional.empty();

  @Option(
      names = BASELINE,
      paramLabel = "LABEL",
      description = "The controller that it is compared with.")
  private Optional<String> baseline = Optional.empty();

  @Option(
      names = VEHICLE,
      paramLabel = "NAME",
      description = "A follower, such as HDV1, or a CAV's id in SUMO; default: a CAV.")
  private Optional<String> vehicle = Optional.empty();

  @Option(
      names = SIGNAL,
      paramLabel = "NAME",
      description = "A signal that a controller records; default: the first.")
  private Optional<String> signal = Optional.empty();

  @Option(
      names = LANE,
      paramLabel = "ID",
      description = "In SUMO, a lane, with those before and after it; default: the busiest.")
  private Optional<String> lane = Optional.empty();

  @Option(
      names = QUANTITY,
      paramLabel = "COLUMN",
      description = "What to chart, such as saving, or a column of runs.csv or of a calibration.")
  private Optional<String> quantity = Optional.empty();

  @Option(
      names = ACROSS,
      paramLabel = "AXIS",
      description = "The axis of the sweep that runs from left to right.")
  private Optional<String> across = Optional.empty();

  @Option(names = UP, paramLabel = "AXIS", description = "The one that runs upwards in a heat map.")
  private Optional<String> up = Optional.empty();

  @Option(
      names = AT,
      paramLabel = "AXIS=VALUE",
      description = "Where to hold a further setting; default: its first value.")
  private Map<String, String> held = new LinkedHashMap<>();

  @Option(
      names = "--driver",
      paramLabel = "NAME",
      description = "A driver of a calibration; default: the first.")
  private Optional<String> driver = Optional.empty();

  @Option(
      names = CheckedReplay.OPTION,
      description = "Chart runs that no longer give the stored results, with a warning.")
  private boolean evenIfDifferent;

  Choices choices() {
    Map<Choices.Key, List<String>> answers = new HashMap<>();
    Map.of(
            Choice.CASE,
            caseNumber.map(String::valueOf),
            Choice.SUBJECT,
            subject,
            Choice.BASELINE,
            baseline,
            Choice.VEHICLE,
            vehicle,
            Choice.SIGNAL,
            signal,
            Choice.LANE,
            lane,
            Choice.QUANTITY,
            quantity,
            Choice.ACROSS,
            across,
            Choice.UP,
            up,
            Choice.DRIVER,
            driver)
        .forEach(
            (choice, answer) ->
                answer.ifPresent(text -> answers.put(Choices.Key.of(choice), List.of(text))));
    answers.put(Choices.Key.of(Choice.CONTROLLER), controllers);
    held.forEach((axis, value) -> answers.put(new Choices.Key(Choice.AT, axis), List.of(value)));
    return Choices.required(answers);
  }

  boolean evenIfDifferent() {
    return evenIfDifferent;
  }
}
