package org.ecoplatoon.control.predictive;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayList;
import java.util.List;
import org.ecoplatoon.api.ControlContext;
import org.ecoplatoon.api.ControlMethod;
import org.ecoplatoon.api.Controller;
import org.ecoplatoon.api.Parameter;
import org.ecoplatoon.api.PlatoonState;
import org.ecoplatoon.api.Settings;
import org.ecoplatoon.fixtures.ScenarioBuilder;
import org.ecoplatoon.simulation.GroupDrives;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GroupDrivesTest {
  private static final List<Integer> SIZES = List.of(2, 2, 1, 2, 1);
  private static final int STEPS_BETWEEN_STARTS = 7;

  /** Counts the set-ups. Unless it is {@code copyable}, it hides that its controllers are. */
  private record Counted(ControlMethod method, boolean copyable, List<Integer> setUpSizes)
      implements ControlMethod {
    @Override
    public List<Parameter> parameters() {
      return method.parameters();
    }

    @Override
    public Controller create(Settings settings, ControlContext context) {
      setUpSizes.add(context.layout().followers());
      Controller controller = method.create(settings, context);
      return copyable ? controller : controller::step;
    }
  }

  /** Each group is at another point of a wave, which at times takes it out of the gap band. */
  private record Wave(int step, int group) implements PlatoonState {
    @Override
    public double time() {
      return 0.1 * step;
    }

    @Override
    public double leaderSpeed() {
      return speed(-1);
    }

    @Override
    public double speed(int follower) {
      return 12 + 2 * Math.sin(time() + group - follower);
    }

    @Override
    public double gap(int follower) {
      return 25 + 15 * Math.cos(time() / 4 + group - follower);
    }

    @Override
    public double acceleration(int follower) {
      return 2 * Math.cos(time() + group - follower);
    }

    @Override
    public boolean wasGuarded(int follower) {
      return false;
    }
  }

  /** The groups start one after another, and then drive side by side. */
  private static List<Double> accelerations(Counted method, String settings) {
    var drives =
        new GroupDrives(
            new ScenarioBuilder().stopAndGo(40).noise(0.1).cav().human("").build(),
            ScenarioBuilder.configure(method, settings),
            (state, fellBack) -> {});
    List<GroupDrives.Drive> started = new ArrayList<>();
    List<Double> accelerations = new ArrayList<>();
    for (int step = 0; step < 60; step++) {
      if (step % STEPS_BETWEEN_STARTS == 0 && started.size() < SIZES.size()) {
        started.add(drives.start(SIZES.get(started.size()), "at " + step, 0));
      }
      for (int group = 0; group < started.size(); group++) {
        var state = new Wave(step - group * STEPS_BETWEEN_STARTS, group);
        accelerations.add(started.get(group).step(state).orElseThrow());
        assertFalse(started.get(group).fellBack());
      }
    }
    started.forEach(GroupDrives.Drive::close);
    return accelerations;
  }

  @ParameterizedTest
  @CsvSource({"d3pc, robustGaps=1", "d3pc, solver=ojalgo horizon=10", "spc, ''", "mpc, ''"})
  void copiesDriveExactlyAsControllersWithTheirOwnSetUp(String type, String settings) {
    ControlMethod method =
        switch (type) {
          case "d3pc" -> new D3pc();
          case "spc" -> new Spc();
          default -> new Mpc();
        };
    var copied = new Counted(method, true, new ArrayList<>());
    var separate = new Counted(method, false, new ArrayList<>());
    assertEquals(accelerations(separate, settings), accelerations(copied, settings));
    assertEquals(List.of(2, 1), copied.setUpSizes());
    assertEquals(SIZES, separate.setUpSizes());
  }
}
