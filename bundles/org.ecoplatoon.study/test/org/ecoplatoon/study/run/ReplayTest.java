package org.ecoplatoon.study.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.ecoplatoon.api.Prediction;
import org.ecoplatoon.fixtures.StudyDocuments;
import org.ecoplatoon.model.file.StudyDocument;
import org.ecoplatoon.model.file.StudyReader;
import org.ecoplatoon.simulation.Track;
import org.ecoplatoon.study.StudyPlan;
import org.junit.jupiter.api.Test;

class ReplayTest {
  private static List<Replay> replay(StudyDocument document) {
    return Replay.ofCase(new StudyPlan(document, StudyDocuments.CATALOG), 1, () -> false);
  }

  private static double[] speeds(Replay run, int follower) {
    return run.record().column(run.record().tracks().get(follower), Track::speed);
  }

  /** Half the range of the speed over the last samples. */
  private static double amplitude(Replay run, int follower, int samples) {
    double[] speeds = speeds(run, follower);
    DoubleSummaryStatistics range =
        Arrays.stream(speeds, speeds.length - samples, speeds.length).summaryStatistics();
    return (range.getMax() - range.getMin()) / 2;
  }

  @Test
  void oneCavRemovesTheRingsWave() {
    List<Replay> runs = replay(StudyDocuments.example("ring"));
    assertTrue(amplitude(runs.get(1), 10, 1000) > 3);
    assertTrue(amplitude(runs.get(0), 10, 1000) < 0.3, "" + amplitude(runs.get(0), 10, 1000));
  }

  @Test
  void aPredictionIsThatOfTheInstantAskedFor() {
    String study =
        "<study format='1' noise='0'><leader profile='sine' amplitude='1' duration='40'/>"
            + "<platoon><cav/><human/></platoon><controller type='d3pc' cost='tracking'/></study>";
    Replay run = replay(StudyReader.parse(study, Path.of("a.study"))).getFirst();
    Prediction expected = run.predictionAt(300, () -> false).orElseThrow();
    double[] speeds = speeds(run, 1);

    assertEquals(speeds[301], expected.speeds()[1][0], Math.abs(speeds[301] - speeds[300]) / 2);
    assertTrue(run.predictionAt(400, () -> false).isEmpty());
  }
}
