package org.ecoplatoon.study.warnings;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.ecoplatoon.input.Message;
import org.ecoplatoon.simulation.RunResult;
import org.ecoplatoon.study.run.CaseResult;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CuresTest {
  @ParameterizedTest(name = "{0}: {1} {2} {3}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
"""
leader-too-fast | constant | CH | d3pc | leader.speed=35
leader-too-fast | constant | CC | all-human | leader.speed=28
leader-too-fast | constant | CC | acc | leader.speed=35
leader-too-fast | constant | CC | acc | leader.speed=35 it.setSpeed=40
leader-too-fast | constant | CHH | ovm-cruise | leader.speed=28 hdv2.model=ovm
coarse-step | trips | CH | all-human | step=0.5
rounded-delay | sine | CH | acc | measurementDelay=0.04
rounded-delay | sine | CH | acc | measurementDelay=0.123
rounded-delay | sine | CHH | all-human | humans.reactionDelay=0.25
rounded-delay | sine | CH | d3pc | step=0.3
rounded-delay | sine | CH | acc | platoon.engageTime=0.25
far-start | constant | CH | acc | leader.speed=20 it.headway=3
detached | constant | CH | ovm-cruise | leader.speed=35
detached | constant | CH | all-human | leader.speed=24.4 humans.headway=3 leader.duration=600
detached | trips | CH | all-human | humans.acceleration=0.2 leader.duration=300
detached | trips | CH | acc | platoon.maxCommand=0.2 leader.duration=300
detached | stop-and-go | CHCH | pi-saturation | leader.duration=360
detached | trips | CHCH | pi-saturation | leader.duration=360
detached | constant | CHHHHHHHHH | follower-stopper | platoon.ringLength=300 it.desiredSpeed=2
outside-band | stop-and-go | CHCH | deepc |
outside-band | stop-and-go | CH | d3pc | it.bandWeight=0.01
outside-band | constant | CHCH | d3pc | leader.speed=35 humans.desiredSpeed=40 platoon.maxSpeed=40 it.bandWeight=30 leader.duration=200
outside-band | constant | CHHH | d3pc | platoon.ringLength=800
guard-driven | constant | CH | d3pc | leader.speed=20 it.minHeadway=0 it.maxHeadway=0.1 it.maxGap=2
guard-driven | stop-and-go | CH | acc | it.headway=0.4
guard-driven | constant | CH | ovm-cruise | guard.delay=1.5 leader.speed=20
guard-driven | constant | CH | ovm-cruise | guard.delay=1 leader.speed=35 humans.desiredSpeed=40 platoon.maxSpeed=40 it.maxSpeed=40
guard-driven | constant | CH | acc | leader.speed=0 guard.margin=4
guard-driven | stop-and-go | CHCH | d3pc | guard.delay=3
guard-driven | stop-and-go | CH | follower-stopper | guard.delay=1.5
guard-driven | stop-and-go | CH | ovm-cruise | measurementDelay=1.5
oscillating | stop-and-go | CH | ovm-cruise | measurementDelay=1 guard.enabled=false it.beta=1.5 it.freeGap=60
oscillating | stop-and-go | CH | ovm-cruise | noise=3
oscillating | stop-and-go | CH | d3pc | noise=1
oscillating | stop-and-go | CHH | all-human | humans.reactionDelay=1
oscillating | constant | CHH | all-human | step=1 leader.speed=2 humans.headway=2.5
oscillating | stop-and-go | CH | ovm-cruise | it.alpha=10 it.beta=10 step=0.2 noise=0
""")
  void followingTheAdviceRemovesTheWarning(
      String code, String leader, String vehicles, String type, @Nullable String assignments) {
    Trial trial =
        Trial.of(
            "<leader profile='"
                + leader
                + "' duration='100'/><platoon>"
                + vehicles.replace("C", "<cav/>").replace("H", "<human/>")
                + "</platoon><controller label='it' type='"
                + type
                + "'/>",
            Objects.requireNonNullElse(assignments, ""));
    Message advice = Trial.advice(trial.warnings(), code);
    trial.follow(advice);
    CaseResult cured = trial.run(1);
    assertEquals(RunResult.Status.OK, cured.runs().getFirst().status(), advice.toString());
    List<Warning> left = cured.warnings().getFirst();
    assertTrue(left.stream().noneMatch(each -> each.code().equals(code)), advice + " left " + left);
  }
}
