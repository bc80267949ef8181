package org.ecoplatoon.study.warnings;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class StudyCheckTest {
  private static final String PLATOON =
      "<platoon><cav/><human/></platoon><controller type='all-human'/>";
  private static final String LEADER = "<leader profile='constant' duration='60'/>";

  private static List<String> counts(StudyCheck check) {
    return check.findings().stream().map(each -> each.code() + " " + each.runs()).toList();
  }

  @Test
  void leadersAndVariantsAreCheckedCaseByCase() {
    StudyCheck check =
        Trial.of(
                "<leader label='town' profile='constant'/><leader label='fast' profile='constant' speed='28'/>"
                    + PLATOON
                    + "<sweep name='drivers'><variant label='usual' set='noise=0'/><variant label='keen' set='humans.desiredSpeed=40'/><variant label='late' set='humans.reactionDelay=0.25'/></sweep>",
                "")
            .check();
    assertEquals(List.of("leader-too-fast 2", "rounded-delay 2"), counts(check));
    assertEquals(List.of(4, 3), check.findings().stream().map(Finding::worstCase).toList());
  }

  @Test
  void axesThatNoCheckReadsAreCountedWithoutBeingBuilt() {
    Trial trial =
        Trial.of(
            LEADER
                + PLATOON
                + "<sweep parameter='platoon.maxCommand' from='1' to='2' steps='250'/><sweep parameter='step' values='0.02 0.05 0.1 1'/><sweep parameter='dropouts' from='0' to='0.5' steps='100'/>",
            "");
    var built = new AtomicInteger();
    StudyCheck check = StudyCheck.of(trial.plan(), () -> built.incrementAndGet() < 0);
    assertEquals(List.of("coarse-step 25000"), counts(check));
    assertEquals(301, check.findings().getFirst().worstCase());
    assertEquals(100_000, check.covered());
    assertEquals(4, built.get());
  }

  @Test
  void aSampleHoldsEveryValueOfEveryAxisAndSaysThatItIsOne() {
    Trial trial =
        Trial.of(
            LEADER
                + PLATOON.replace("<human/>", "<human model='ovm'/>")
                + "<sweep parameter='step' from='0.05' to='0.41' steps='10'/><sweep parameter='hdv1.maxSpeed' from='20' to='40' steps='10'/>",
            "");
    StudyCheck check = StudyCheck.of(trial.plan(), 10, () -> false);
    assertEquals(List.of("coarse-step"), check.findings().stream().map(Finding::code).toList());
    assertEquals(10, check.covered());
    assertTrue(check.findings().getFirst().message().toString().contains("0.41 s"));
    assertTrue(check.messages().getLast().toString().contains("a sample of the 100 cases"));
  }

  @Test
  void beforeARunOnlyAFewOfManySeedsAreBuiltButEveryOtherValueIs() {
    Trial trial =
        Trial.of(
            LEADER
                + PLATOON
                + "<sweep parameter='seed' values='1:600'/><sweep parameter='step' values='0.05 0.1 1'/>",
            "");
    var built = new AtomicInteger();
    StudyCheck check = StudyCheck.beforeRun(trial.plan(), () -> built.incrementAndGet() < 0);
    assertEquals(List.of("coarse-step"), check.findings().stream().map(Finding::code).toList());
    assertTrue(built.get() >= 16 && built.get() <= 3 * 16, built + " cases were built");
    assertTrue(check.messages().getLast().toString().contains("a sample of the 1800 cases"));
  }
}
