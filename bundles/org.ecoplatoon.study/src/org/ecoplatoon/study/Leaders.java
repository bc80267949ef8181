package org.ecoplatoon.study;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ecoplatoon.data.ReadOptions;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.model.study.LeaderSpec;
import org.ecoplatoon.simulation.Configured;
import org.ecoplatoon.simulation.Seeds;
import org.ecoplatoon.simulation.SpeedProfile;
import org.ecoplatoon.simulation.leader.LeaderGenerator;

/** Makes leaders' profiles. Most cases share one, so the latest few are kept. */
public final class Leaders {
  private static final int KEPT_SAMPLES = 2_000_000;

  private final Map<List<Object>, SpeedProfile> generated = new HashMap<>();
  private long samples;

  /** The file that a leader names, which is relative to its study. */
  public static Path file(LeaderSpec leader, Path studyFile) {
    try {
      return studyFile.resolveSibling(leader.getFile());
    } catch (InvalidPathException fault) {
      throw new InputException(
          studyFile + ": " + Wording.quote(leader.getFile()) + " is no file name on this system.");
    }
  }

  public static ReadOptions readOptions(LeaderSpec leader) {
    return new ReadOptions(
        leader.getColumn(),
        leader.getSpeedUnit(),
        leader.getTimeColumn(),
        leader.getTimeUnit(),
        leader.getGaps());
  }

  SpeedProfile generate(Configured<LeaderGenerator> generator, int studySeed) {
    List<Object> key = List.of(generator.contribution(), generator.settings().asText(), studySeed);
    if (!generated.containsKey(key)) {
      if (samples > KEPT_SAMPLES) {
        generated.clear();
        samples = 0;
      }
      SpeedProfile profile =
          generator
              .contribution()
              .generate(generator.settings(), Seeds.derive(studySeed, "leader"));
      generated.put(key, profile);
      samples += profile.samples();
    }
    return generated.get(key);
  }
}
