package org.ecoplatoon.study.result;

import java.io.IOException;
import java.io.Writer;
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
import org.ecoplatoon.model.study.LeaderSpec;
import org.ecoplatoon.model.study.Study;
import org.ecoplatoon.model.study.StudyElement;
import org.ecoplatoon.model.study.StudyFactory;
import org.ecoplatoon.model.study.SweepAxis;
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
    if (!(element instanceof SweepAxis || element instanceof LeaderSpec)) {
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

  /** The profile as it was understood, with every digit. */
  static void writeLeader(SpeedProfile profile, Writer target) throws IOException {
    target.write("time_s,speed_mps\n");
    for (int i = 0; i < profile.samples(); i++) {
      target.write(
          Decimals.format(profile.time(i)) + "," + Decimals.format(profile.speed(i)) + "\n");
    }
  }
}
