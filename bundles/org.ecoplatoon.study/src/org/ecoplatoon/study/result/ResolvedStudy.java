package org.ecoplatoon.study.result;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.model.Catalog;
import org.ecoplatoon.model.Declarations;
import org.ecoplatoon.model.Elements;
import org.ecoplatoon.model.ParameterPath;
import org.ecoplatoon.model.file.StudyWriter;
import org.ecoplatoon.model.study.FileSource;
import org.ecoplatoon.model.study.Study;
import org.ecoplatoon.model.study.StudyElement;
import org.ecoplatoon.model.study.StudyFactory;
import org.ecoplatoon.model.study.SweepAxis;
import org.ecoplatoon.simulation.PlatoonLog;
import org.ecoplatoon.simulation.SpeedProfile;
import org.ecoplatoon.study.StudyPlan;

/** The study as a result folder keeps it: every default spelt out, and the leader beside it. */
final class ResolvedStudy {
  private ResolvedStudy() {}

  static String text(StudyPlan plan) {
    Study study = plan.copyOfStudy();
    Catalog catalog = plan.catalog();
    if (plan.leaderLog().isPresent()) {
      study.setLeader(StudyFactory.eINSTANCE.createLeaderSpec());
      study.getLeader().setFile(ResultFolder.LEADER);
      // Whatever gaps are left in the copy were accepted when the original was read.
      study.getLeader().setGaps("bridge");
    }
    if (plan.recording().isPresent()) {
      study.setRecording(StudyFactory.eINSTANCE.createRecordingSpec());
      study.getRecording().setFile(ResultFolder.RECORDING);
    }
    List<ParameterPath> swept =
        plan.sweep().dimensions().stream()
            .flatMap(axis -> axis.paths().stream())
            .map(name -> ParameterPath.resolve(study, catalog, name))
            .toList();
    for (StudyElement element : Elements.all(study)) {
      // Comments describe the original, which options may have changed.
      element.getComments().clear();
      Set<String> varying = new HashSet<>();
      swept.stream()
          .filter(path -> path.elements().contains(element))
          .forEach(path -> varying.add(path.parameter().name()));
      defaults(element, catalog, varying)
          .forEach((name, value) -> Elements.set(element, name, value));
    }
    return StudyWriter.toText(study);
  }

  private static Map<String, String> defaults(
      StudyElement element, Catalog catalog, Set<String> varying) {
    Map<String, String> defaults = new LinkedHashMap<>();
    if (!(element instanceof SweepAxis || element instanceof FileSource)) {
      Declarations.parameters(element.eClass())
          .forEach(each -> defaults.put(each.name(), each.defaultText()));
    }
    catalog
        .chosenBy(element)
        .filter(entry -> !varying.contains(entry.kind().selector().getName()))
        .ifPresent(
            entry -> {
              defaults.put(entry.kind().selector().getName(), entry.id());
              entry
                  .contribution()
                  .parameters()
                  .forEach(p -> defaults.put(p.name(), p.defaultText()));
            });
    defaults.keySet().removeAll(Elements.given(element).keySet());
    defaults.keySet().removeAll(varying);
    return defaults;
  }

  /** The leader and the recording as they were understood, with every digit. */
  static void writeInputs(StudyPlan plan, Path folder) throws IOException {
    if (plan.leaderLog().isPresent()) {
      write(
          Map.of("speed_mps", plan.leaderLog().get().profile()),
          folder.resolve(ResultFolder.LEADER));
    }
    if (plan.recording().isPresent()) {
      PlatoonLog log = plan.recording().get();
      Map<String, SpeedProfile> columns = new LinkedHashMap<>();
      log.speeds().forEach(speeds -> columns.put("speed" + columns.size() + "_mps", speeds));
      log.gaps()
          .forEach(gaps -> columns.put("gap" + (columns.size() - log.gaps().size()) + "_m", gaps));
      write(columns, folder.resolve(ResultFolder.RECORDING));
    }
  }

  private static void write(Map<String, SpeedProfile> columns, Path file) throws IOException {
    SpeedProfile first = columns.values().iterator().next();
    try (Writer target = Files.newBufferedWriter(file)) {
      target.write("time_s," + String.join(",", columns.keySet()) + "\n");
      for (int i = 0; i < first.samples(); i++) {
        target.write(Decimals.format(first.time(i)));
        for (SpeedProfile column : columns.values()) {
          target.write("," + Decimals.format(column.speed(i)));
        }
        target.write("\n");
      }
    }
  }
}
