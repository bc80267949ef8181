package org.ecoplatoon.study.result;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.lang.reflect.RecordComponent;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.InputFiles;
import org.ecoplatoon.model.ParameterPath;
import org.ecoplatoon.model.Sweep;
import org.ecoplatoon.model.study.Study;
import org.ecoplatoon.study.Contributions;
import org.ecoplatoon.study.StudyPlan;

/**
 * What result.json says: what was run, from which inputs and by which versions. It holds no clock
 * time and no path.
 *
 * @param complete false until the last run is written
 * @param axes the columns of the swept values
 */
public record Manifest(
    boolean complete,
    String version,
    String name,
    String leader,
    int seed,
    int cases,
    List<String> controllers,
    List<String> vehicles,
    List<String> axes,
    List<String> axisUnits,
    List<StudyPlan.Input> inputs,
    List<Source> contributions) {
  private static final int FORMAT = 1;

  /** Where a contribution that was installed came from. */
  public record Source(String kind, String id, String bundle, String version) {}

  static Manifest of(StudyPlan plan, boolean complete) {
    Study study = plan.copyOfStudy();
    return new Manifest(
        complete,
        Contributions.productVersion(),
        study.getName(),
        plan.leaderDescription(),
        study.getSeed(),
        plan.cases(),
        plan.labels(),
        study.getPlatoon().getVehicles().stream().map(StudyPlan::vehicleName).toList(),
        plan.sweep().dimensions().stream().map(Sweep.Dimension::name).toList(),
        plan.sweep().dimensions().stream()
            .map(
                axis ->
                    ParameterPath.resolve(study, plan.catalog(), axis.paths().getFirst())
                        .parameter()
                        .unit())
            .toList(),
        plan.inputs(),
        plan.catalog().entries().stream()
            .map(each -> new Source(each.kind().word(), each.id(), each.bundle(), each.version()))
            .toList());
  }

  /** An axis's name with its unit, if it has one. */
  public String axisLabel(int axis) {
    return axes.get(axis) + (axisUnits.get(axis).isEmpty() ? "" : " (" + axisUnits.get(axis) + ")");
  }

  String toJson() {
    Gson gson = new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();
    var json = new JsonObject();
    json.addProperty("format", FORMAT);
    gson.toJsonTree(this).getAsJsonObject().asMap().forEach(json::add);
    return gson.toJson(json) + "\n";
  }

  static Manifest read(Path file) {
    try {
      String text = new String(InputFiles.read(file, 2), StandardCharsets.UTF_8);
      JsonObject json = JsonParser.parseString(text).getAsJsonObject();
      if (json.has("format") && json.get("format").getAsInt() > FORMAT) {
        throw new InputException(
            file
                + ": these results have format "
                + json.get("format").getAsInt()
                + ", but this EcoPlatoon reads formats up to "
                + FORMAT
                + ". Use a newer one.");
      }
      for (RecordComponent field : Manifest.class.getRecordComponents()) {
        if (!json.has(field.getName()) || json.get(field.getName()).isJsonNull()) {
          throw new JsonParseException("it has no " + field.getName());
        }
      }
      return new Gson().fromJson(json, Manifest.class);
    } catch (JsonParseException
        | IllegalStateException
        | UnsupportedOperationException
        | NumberFormatException fault) {
      throw new InputException(
          file + ": this is not as EcoPlatoon wrote it. Restore it, or run the study again.");
    }
  }
}
