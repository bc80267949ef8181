package org.ecoplatoon.study.warnings;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.ecoplatoon.input.Cure;
import org.ecoplatoon.input.Message;
import org.ecoplatoon.study.run.CaseResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LearningWarningsTest {
  private static final String STUDY =
      "<leader profile='stop-and-go' duration='120'/><platoon><cav/><human headway='1.2'/><cav/><human headway='1.8'/></platoon><controller type='d3pc'/><controller type='all-human'/>";

  private static String codes(Trial trial) {
    return String.join(" ", trial.check().findings().stream().map(Finding::code).toList());
  }

  @ParameterizedTest
  @CsvSource({
    "noise=0.1, ''",
    "noise=0.2, too-noisy",
    "noise=0 speedNoise=0.15, too-noisy",
    "noise=0 gapNoise=0.15, ''",
    "noise=0 gapNoise=0.5, too-noisy",
    "gapBias=2 speedBias=0.3, ''",
    "noise=0.5 collection.noise=0, ''",
    "noise=2 collection.noise=0, too-noisy",
    "noise=0 collection.noise=0.5, too-noisy",
    "noise=0.5 d3pc.denoise=true, ''",
    "step=0.08, ''",
    "step=0.05, fine-step",
    "step=0.05 noise=0, ''",
    "step=0.02 noise=0, fine-step",
    "step=0.02 d3pc.controlPeriod=0.1, ''",
    "sensorRate=5, fine-step",
    "sensorRate=10, ''",
    "collection.leaderSpeed=15, ''",
    "collection.leaderSpeed=21, fast-training"
  })
  void whatSpoilsLearningIsKnownBeforeTheRun(String assignments, String expected) {
    assertEquals(expected, codes(Trial.of(STUDY, assignments)));
  }

  @Test
  void whatWouldLeaveTheWarningIsNoCure() {
    Message advice = Trial.of(STUDY, "noise=2").check().findings().getFirst().message();
    assertEquals(List.of(), advice.cures());
    assertTrue(advice.toString().contains("d3pc.denoise=true, but not well"), advice::toString);
  }

  /** 0.2.0 offered a step of 0.05 s alone, which took 5.29% to 1.25%. */
  @Test
  void eachCureOfARoundedDelayKeepsTheSaving() {
    List<Cure> cures =
        Trial.advice(Trial.of(STUDY, "measurementDelay=0.25").warnings(), "rounded-delay").cures();
    assertEquals(
        List.of("--set measurementDelay=0.3", "--set step=0.05 --set d3pc.controlPeriod=0.1"),
        cures.stream().map(Cure::toString).toList());
    for (Cure cure : cures) {
      Trial trial = Trial.of(STUDY, "measurementDelay=0.25");
      trial.apply(cure);
      CaseResult cured = trial.run(1);
      assertEquals(List.of(), cured.warnings().getFirst());
      assertEquals(5.3, Trial.saving(cured), 0.3);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
"""
<sweep parameter='step' values='0.02 0.05 0.1'/> | --set d3pc.controlPeriod=0.1 | 3
<sweep parameter='step' values='0.04 0.05 0.2'/> | --set d3pc.controlPeriod=0.2 | 3
<sweep name='v'><variant label='a' set='step=0.05'/><variant label='b' set='step=0.2'/></sweep> | --set d3pc.controlPeriod=0.2 | 2
<sweep parameter='step' values='0.05 0.25'/> | --set step=0.05 --set d3pc.controlPeriod=0.1 | 1
<sweep parameter='d3pc.controlPeriod' values='0.5 1'/> | --set d3pc.controlPeriod=0.1 | 1
<sweep parameter='noise' values='0 0.2 0.5'/> | --set d3pc.denoise=true | 3
<sweep parameter='d3pc.denoise' values='true false'/><sweep parameter='noise' values='0.5'/> | --set d3pc.denoise=true | 1
""")
  void aCureSuitsEveryCaseOfASweep(String sweep, String cure, int casesLeft) {
    Trial trial = Trial.of(STUDY + sweep, "");
    Message advice = trial.check().findings().getFirst().message();
    assertEquals(cure, advice.cures().getFirst().toString());
    trial.follow(advice);
    assertEquals(casesLeft, trial.plan().cases());
    for (int number = 1; number <= casesLeft; number++) {
      assertEquals(List.of(), new CaseCheck(trial.plan().caseAt(number)).warnings(0));
    }
  }

  @ParameterizedTest
  @CsvSource({"0, ''", "0.05, ''", "0.3, too-noisy"})
  void theNoiseOfARecordingIsEstimated(double deviation, String expected, @TempDir Path folder)
      throws IOException {
    var random = new Random(1);
    var rows = new StringBuilder("time_s,leader_speed_mps,cav1_speed_mps,cav1_gap_m\n");
    for (int step = 0; step <= 2000; step++) {
      double time = step / 10.0;
      rows.append(
          String.format(
              Locale.ROOT,
              "%.1f,%.4f,%.4f,%.4f\n",
              time,
              10 + Math.sin(time / 2) + deviation * random.nextGaussian(),
              10 + deviation * random.nextGaussian(),
              20 - 2 * Math.cos(time / 2) + deviation * random.nextGaussian()));
    }
    Path log = Files.writeString(folder.resolve("log.csv"), rows);
    Trial trial =
        Trial.of(
            "<leader profile='sine'/><platoon><cav/></platoon><recording file='"
                + log
                + "'/><controller type='d3pc'/>",
            "noise=0");
    assertEquals(expected, codes(trial));
    for (Message each : trial.check().messages()) {
      assertTrue(
          each.toString().matches(".*of 0.(29|3[01]) m/s and 0.(29|3[01]) m in the training.*"),
          each::toString);
    }
  }
}
