package org.ecoplatoon.results;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ecoplatoon.input.Cure;
import org.ecoplatoon.input.Mention;
import org.ecoplatoon.model.Need;
import org.ecoplatoon.model.TrafficChoice;
import org.ecoplatoon.model.study.Study;
import org.ecoplatoon.study.RoadListeners;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.warnings.StoredCures;

/** The step from release 0.2.0. Its warnings have their cures only as options in the text. */
final class FromRelease020 implements Migration {
  private static final String VERSION = "0.2.0";

  /** A name with a blank or a sign is quoted for the shell. A full stop may follow the value. */
  private static final Pattern OPTION =
      Pattern.compile("--set ('(?:[^']|'\\\\'')*'|\"[^\"]*\"|[^\\s=]+)=(\\S+?)(?=[.,;]?(?: |$))");

  @Override
  public void upgradeManifest(JsonObject json) {
    json.asMap().putIfAbsent("readers", new JsonArray());
    json.asMap().putIfAbsent("software", new JsonArray());
    json.asMap()
        .putIfAbsent("listeners", new Gson().toJsonTree(new RoadListeners(List.of(), List.of())));
    if (!json.has("traffic")) {
      boolean inSumo =
          json.getAsJsonArray("inputs").asList().stream()
              .anyMatch(
                  input ->
                      new JsonPrimitive(StudyPlan.SCENARIO)
                          .equals(input.getAsJsonObject().get("role")));
      json.addProperty("traffic", (inSumo ? TrafficChoice.SUMO : TrafficChoice.OWN_ROAD).name());
      if (inSumo) {
        LaterRoadColumns.addTo(json);
      }
    }
  }

  @Override
  public Map<String, Function<ResultFile, String>> laterColumns(ResultTable table) {
    return switch (table) {
      case WARNINGS ->
          Map.of("cure", warning -> StoredCures.write(curesIn(warning.text("explanation"))));
      // None can be had from the rows, which lack the leader's speed and the energy model.
      case RUNS ->
          Stream.concat(
                  Stream.of(BuiltInMetric.EQUAL_SPEED, BuiltInMetric.IMPACT_SPEED),
                  BuiltInMetric.ofFuel().stream())
              .collect(Collectors.toMap(BuiltInMetric::column, figure -> run -> ""));
      case VEHICLES -> Map.of(ResultTable.TYPE, vehicle -> "");
      case TIMING, CONSUMPTION -> Map.of();
    };
  }

  @Override
  public Optional<String> lackedFigures(ResultFolder folder) {
    try (ResultFile runs = folder.table(ResultTable.RUNS)) {
      return runs.has(BuiltInMetric.EQUAL_SPEED.column())
              || !folder.manifest().traffic().offers(Need.FIXED_PLATOON)
              || !runs.advance()
          ? Optional.empty()
          : Optional.of(
              "This result is older than energy at equal speed, so it shows adjusted energy, which also pays for a lower mean speed. Behind a leader, run the study again to get both.");
    }
  }

  @Override
  public List<String> corrections(Study study, Manifest manifest) {
    return manifest.version().equals(VERSION) && manifest.traffic().offers(Need.TRIPS)
        ? List.of(
            "runs in SUMO have been corrected: how CAVs drive, what a collision is, and which trips count as arrived")
        : List.of();
  }

  /** Options that stand side by side are one cure. */
  private static List<Cure> curesIn(String explanation) {
    List<Cure> cures = new ArrayList<>();
    int end = 0;
    for (MatchResult option : OPTION.matcher(explanation).results().toList()) {
      Cure begun = !cures.isEmpty() && option.start() == end + 1 ? cures.removeLast() : Cure.NONE;
      String name = option.group(1).replaceFirst("^(['\"])(.*)\\1$", "$2").replace("'\\''", "'");
      cures.add(begun.and(Mention.setting(name), option.group(2)));
      end = option.end();
    }
    return cures;
  }
}
