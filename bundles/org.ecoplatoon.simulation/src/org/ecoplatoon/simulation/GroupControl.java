package org.ecoplatoon.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ecoplatoon.api.Controller;
import org.ecoplatoon.api.GapBand;
import org.ecoplatoon.api.Measurement;
import org.ecoplatoon.api.Prediction;
import org.ecoplatoon.api.Preview;
import org.ecoplatoon.api.SetupException;

/**
 * The controllers of a {@link Convoy}, one for each of its groups, with the messages that pass
 * between them. Under central control, all its vehicles are one group.
 */
public final class GroupControl implements Controller, AutoCloseable {
  /** In s. Spelling a plan out costs more than a step, and it changes slowly. */
  private static final double PLAN_INTERVAL = 0.5;

  private final Scenario scenario;
  private final List<Member> members = new ArrayList<>();
  private final List<GroupContext> contexts = new ArrayList<>();
  private final int followers;
  private final int stepsPerPlan;
  private final Optional<LeaderAnnouncer> leader;
  private final RadioLink.Message announced = new RadioLink.Message();
  private double previewTime;
  private int step;

  /** A group with its controller, and with the plan that it last sent. */
  private static final class Member {
    private final VehicleGroup group;
    private final Controller controller;
    private final Optional<RadioLink> link;
    private final double[] commands;
    private final RadioLink.Message plan = new RadioLink.Message();
    private Outcome outcome = Outcome.HAND_OVER;
    private Optional<GroupReading> reading = Optional.empty();

    Member(VehicleGroup group, Controller controller, Optional<RadioLink> link) {
      this.group = group;
      this.controller = controller;
      this.link = link;
      commands = new double[group.layout().cavs()];
    }

    /** The sensors deliver into the same measurement in each step, so one view of it serves. */
    Measurement readingOf(Measurement whole) {
      if (reading.isEmpty() || reading.get().whole() != whole) {
        reading =
            Optional.of(
                new GroupReading(whole, group, link.isPresent() ? link.get() : Preview.NONE));
      }
      return reading.get();
    }
  }

  GroupControl(Scenario scenario, ControllerSource source, GroupContext.Listener listener) {
    this.scenario = scenario;
    followers = scenario.platoon().followers().size();
    boolean listens = source.listensIn(scenario);
    stepsPerPlan = (int) Math.max(1, Math.round(PLAN_INTERVAL / scenario.timeStep()));
    leader =
        listens && scenario.lookAhead().preview() > 0
            ? Optional.of(new LeaderAnnouncer(scenario))
            : Optional.empty();
    try {
      for (VehicleGroup group : source.groups(scenario.platoon().layout())) {
        double reach = listens ? RadioLink.reach(scenario, group) : 0;
        previewTime = Math.max(previewTime, reach);
        contexts.add(new GroupContext(scenario, group, reach, source, listener));
        members.add(
            new Member(
                group,
                contexts.getLast().create(),
                reach > 0 ? Optional.of(new RadioLink(scenario, group)) : Optional.empty()));
      }
    } catch (RuntimeException | Error fault) {
      close();
      throw fault;
    }
  }

  /** Whether one controller sees all that is measured, and nothing else. */
  boolean isPlain() {
    return members.size() == 1 && previewTime == 0 && group(0).layout().followers() == followers;
  }

  /**
   * Falls back if any group does, and hands over if all do. {@link #outcomeOf} has each CAV's own.
   */
  @Override
  public Outcome step(Measurement now, double[] commands) {
    if (isPlain()) {
      Member only = members.get(0);
      only.outcome = only.controller.step(now, commands);
      return only.outcome;
    }
    announced.plannedAt = step;
    if (leader.isPresent()) {
      double[] coming = leader.get().announce(step);
      announced.copy(step, coming, coming.length);
    }
    RadioLink.Message ahead = announced;
    Outcome overall = Outcome.HAND_OVER;
    for (int index = 0; index < members.size(); index++) {
      Member member = members.get(index);
      if (member.link.isPresent()) {
        member.link.get().exchange(step, now, ahead);
      }
      Outcome outcome = decide(member, member.readingOf(now), commands);
      overall = overall == Outcome.FALL_BACK || outcome == Outcome.HAND_OVER ? overall : outcome;
      ahead = member.plan;
    }
    step++;
    return overall;
  }

  private Outcome decide(Member member, Measurement own, double[] commands) {
    int firstCav = member.group.firstCav();
    Arrays.fill(member.commands, Double.NaN);
    Outcome outcome = member.controller.step(own, member.commands);
    System.arraycopy(member.commands, 0, commands, firstCav, member.commands.length);
    member.outcome = outcome;
    int next = firstCav + 1;
    if (scenario.lookAhead().sharing() == LookAhead.Sharing.PLANS
        && next < members.size()
        && members.get(next).link.isPresent()
        && step % stepsPerPlan == 0) {
      boolean drives =
          outcome == Outcome.COMMANDED && scenario.platoon().conditions().isEngagedAt(own.time());
      member.plan.plannedAt = step;
      member.plan.resize(0);
      if (drives) {
        spellOut(member.plan, own.speed(0), member.controller.plannedSpeeds());
      }
    }
    return outcome;
  }

  private void spellOut(RadioLink.Message plan, double speed, double[] coming) {
    plan.resize(1 + Math.min(coming.length, (int) (RadioLink.PLAN_TIME / scenario.timeStep())));
    for (int ahead = 0; ahead < plan.length; ahead++) {
      plan.future[ahead] = ahead == 0 ? speed : coming[ahead - 1];
      if (!Double.isFinite(plan.future[ahead])) {
        throw new SetupException("The controller planned a speed that is no number.");
      }
    }
  }

  /** Groups count from 0 at the front. */
  public VehicleGroup group(int index) {
    return members.get(index).group;
  }

  public Controller controllerOf(int group) {
    return members.get(group).controller;
  }

  /** What a group's controller was given in the last step. */
  public Measurement readingOf(int group, Measurement whole) {
    return members.get(group).readingOf(whole);
  }

  public Outcome outcomeOf(int cav) {
    // Of several groups, each has one CAV.
    return members.get(members.size() == 1 ? 0 : cav).outcome;
  }

  /** The longest look-ahead of any group, in seconds. */
  double previewTime() {
    return previewTime;
  }

  @Override
  public Optional<GapBand> gapBand() {
    return controllerOf(0).gapBand();
  }

  /** A follower that no group predicts has no steps in it. */
  @Override
  public Optional<Prediction> prediction() {
    double[][] speeds = new double[followers][0];
    double[][] gaps = new double[followers][0];
    for (Member member : members) {
      int first = member.group.first();
      if (member.outcome == Outcome.COMMANDED) {
        member
            .controller
            .prediction()
            .ifPresent(
                own -> {
                  System.arraycopy(own.speeds(), 0, speeds, first, own.speeds().length);
                  System.arraycopy(own.gaps(), 0, gaps, first, own.gaps().length);
                });
      }
    }
    return Arrays.stream(speeds).anyMatch(own -> own.length > 0)
        ? Optional.of(new Prediction(speeds, gaps))
        : Optional.empty();
  }

  /** Ends the controllers' programs. */
  @Override
  public void close() {
    contexts.forEach(GroupContext::close);
  }
}
