package org.ecoplatoon.results;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ecoplatoon.model.AxisValues;
import org.ecoplatoon.model.ParameterPath;
import org.ecoplatoon.model.study.Study;
import org.ecoplatoon.model.study.SweepAxis;
import org.ecoplatoon.results.files.CsvCells;

/** The step from release 0.1.0, and from the earlier folders which that release read. */
final class FromRelease010 implements Migration {
  private static final String VERSION = "0.1.0";

  @Override
  public void upgradeManifest(JsonObject json) {
    Stream.of("bounds", "previewed", "earlierVersions", "metrics")
        .forEach(name -> json.asMap().putIfAbsent(name, new JsonArray()));
    if (!json.has("shard")) {
      json.add("shard", new Gson().toJsonTree(Shard.WHOLE));
      json.add("studyCases", json.get("cases"));
      json.add("files", new JsonObject());
      json.add("code", new JsonArray());
    }
  }

  /** An empty name stands for the default cluster. */
  @Override
  public void upgradeSubmission(JsonObject json) {
    json.asMap().putIfAbsent("clusters", new Gson().toJsonTree(List.of("")));
  }

  /** Only the account of the inputs tells drawn drivers from a list of settings. */
  @Override
  public void upgradeStudy(Study study, Manifest manifest) {
    for (SweepAxis axis : study.getAxes()) {
      String name = AxisValues.name(axis);
      String account = "drawn for their " + name.substring(name.lastIndexOf('.') + 1);
      if (!axis.isSetRole()
          && ParameterPath.isOfHuman(name)
          && manifest.inputs().stream().anyMatch(input -> input.understood().endsWith(account))) {
        axis.setRole("sample");
      }
    }
  }

  @Override
  public Map<String, Function<ResultFile, String>> laterColumns(ResultTable table) {
    if (table != ResultTable.RUNS) {
      return Map.of();
    }
    Map<String, Function<ResultFile, String>> cells = new HashMap<>();
    Stream.of("warnings", "band_excess_m", "mean_speed_mps", "max_gap_m")
        .forEach(column -> cells.put(column, run -> ""));
    cells.put("speed_gain", run -> CsvCells.exact(1 - run.number("speed_wave_damping")));
    return cells;
  }

  @Override
  public boolean ranOutOfMemory(String status, String message) {
    return status.equals("failed")
        && (message.startsWith("Out of memory. Run fewer jobs")
            || message.contains("OutOfMemoryError: Java heap"));
  }

  @Override
  public Optional<String> uncheckedRuns(ResultFolder folder) {
    Path file = ResultTable.RUNS.in(folder.path());
    try (var runs = new ResultFile(file, folder.manifest().complete())) {
      return runs.has("warnings") || !runs.advance()
          ? Optional.empty()
          : Optional.of(
              "Release 0.1.0 ran cases of this result, and it looked for no warnings. Run the study again to get them.");
    }
  }

  @Override
  public List<String> corrections(Study study, Manifest manifest) {
    return manifest.version().equals(VERSION)
            && study.getControllers().stream().anyMatch(each -> "cacc".equals(each.getType()))
        ? List.of(
            "the controller cacc has been corrected: it was unstable at long headways, and amplified noise")
        : List.of();
  }
}
