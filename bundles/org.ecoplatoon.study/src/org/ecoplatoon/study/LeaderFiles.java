package org.ecoplatoon.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ecoplatoon.data.ReadOptions;
import org.ecoplatoon.data.drive.SpeedLog;
import org.ecoplatoon.data.format.Readers;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Message;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.model.Elements;
import org.ecoplatoon.model.Leaders;
import org.ecoplatoon.model.SweptNames;
import org.ecoplatoon.model.file.StudyDocument;
import org.ecoplatoon.model.study.LeaderSpec;
import org.ecoplatoon.model.study.Study;

/** The speeds of a study's leaders that come from files. */
final class LeaderFiles {
  private final Map<String, SpeedLog> logs = new LinkedHashMap<>();
  private final Set<StudyPlan.Input> inputs = new LinkedHashSet<>();

  private final Set<String> readerPlugins = new HashSet<>();

  /** The names of the leaders, by all that decides their speeds. */
  private final Map<Object, List<String>> byDrive = new LinkedHashMap<>();

  /**
   * For a study whose folders are expanded.
   *
   * @throws InputException about the first file that cannot be read, which names the others too
   */
  LeaderFiles(Study study, List<Integer> origins, StudyDocument document, StudyFiles files) {
    Map<String, Message> faults = new LinkedHashMap<>();
    for (int place = 0; place < study.getLeaders().size(); place++) {
      LeaderSpec leader = study.getLeaders().get(place);
      Map<String, String> drive = Elements.given(leader);
      drive.remove("label");
      try {
        if (Elements.readsFile(leader)) {
          LeaderSpec original = document.study().getLeaders().get(origins.get(place));
          drive.put(
              "file",
              read(
                  leader,
                  StudyFiles.resolve(leader.getFile(), document.file()),
                  StudyFiles.options(leader, original, document),
                  files));
        } else {
          drive.put(
              "profile", isSweptAlone(leader, study) ? Leaders.name(leader) : leader.getProfile());
        }
        byDrive.computeIfAbsent(drive, unused -> new ArrayList<>()).add(Leaders.name(leader));
      } catch (InputException fault) {
        if (study.getLeaders().size() == 1) {
          throw fault;
        }
        faults.put(Leaders.name(leader), fault.message());
      }
    }
    if (!faults.isEmpty()) {
      throw new InputException(
          faults.values().iterator().next(),
          "\nOf the "
              + study.getLeaders().size()
              + " leaders, "
              + faults.size()
              + " cannot be read: "
              + Wording.list(faults.keySet())
              + ". Correct or remove "
              + (faults.size() == 1 ? "it." : "them."));
    }
  }

  private static boolean isSweptAlone(LeaderSpec leader, Study study) {
    return leader.isSetLabel()
        && study.getAxes().stream()
            .flatMap(SweptNames::in)
            .anyMatch(name -> name.startsWith(Elements.name(leader) + "."));
  }

  /** Gives the file's hash. */
  private String read(LeaderSpec leader, Path file, ReadOptions options, StudyFiles files) {
    SpeedLog log = files.leader(file, options);
    logs.put(Leaders.name(leader), log);
    Readers.pluginOf(file, options).ifPresent(readerPlugins::add);
    String name = String.valueOf(file.getFileName());
    String hash = files.sha256(file);
    // Files of one name have their folders in their labels.
    inputs.add(
        new StudyPlan.Input(
            "leader",
            leader.getLabel().endsWith("/" + name) ? leader.getLabel() : name,
            hash,
            log.understanding(),
            log.warnings()));
    return hash;
  }

  /** By the leaders' names, and in order. */
  Map<String, SpeedLog> logs() {
    return Collections.unmodifiableMap(logs);
  }

  List<StudyPlan.Input> inputs() {
    return List.copyOf(inputs);
  }

  /** The bundles of the plug-ins that read the files. */
  Set<String> readerPlugins() {
    return Set.copyOf(readerPlugins);
  }

  /** Warnings about leaders that would pass for independent drives, but are one. */
  List<String> twins() {
    return byDrive.values().stream()
        .filter(names -> names.size() > 1)
        .map(
            names ->
                "the leaders "
                    + Wording.list(names)
                    + " are one and the same drive, which then counts "
                    + names.size()
                    + " times and makes intervals too narrow. Keep one of them")
        .toList();
  }
}
