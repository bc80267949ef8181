package org.ecoplatoon.tasks.study;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.ecoplatoon.model.Catalog;
import org.ecoplatoon.model.Elements;
import org.ecoplatoon.model.file.StudyDocument;
import org.ecoplatoon.model.file.StudyReader;
import org.ecoplatoon.model.file.StudyWriter;
import org.ecoplatoon.model.study.ControllerSpec;
import org.ecoplatoon.model.study.HumanSpec;
import org.ecoplatoon.model.study.LightSpec;
import org.ecoplatoon.model.study.MixSpec;
import org.ecoplatoon.model.study.RoadSpec;
import org.ecoplatoon.model.study.Study;
import org.ecoplatoon.model.study.StudyFactory;
import org.ecoplatoon.model.study.SweepAxis;
import org.ecoplatoon.simulation.PerformanceBound;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.warnings.SoundStudy;

/**
 * The traffic of a new study on our own road, from a few choices. {@link SoundStudy} completes its
 * study.
 */
public sealed interface StudyDraft {
  /** With controllers of these types, in this order. */
  Study study(List<String> controllers);

  List<String> usualControllers();

  /** Whether a controller can be compared with the human drivers here, with no value of its own. */
  default boolean suits(String controller, Catalog catalog) {
    String text = StudyWriter.toText(study(List.of(controller)));
    StudyDocument document = StudyReader.parse(text, Path.of("draft"));
    if (controller.equals(SoundStudy.HUMANS) || !document.problems(catalog).isEmpty()) {
      return false;
    }
    ControllerSpec only = document.study().getControllers().getFirst();
    return !(catalog.chosenBy(only).orElseThrow().contribution() instanceof PerformanceBound bound)
        || bound
            .reasonToSkip(
                catalog.settingsOf(only), new StudyPlan(document, catalog).caseAt(1).scenario())
            .isEmpty();
  }

  /** Behind a synthetic leader. The first follower is automated, and every nth after it. */
  record Platoon(String profile, int followers, int cavEvery) implements StudyDraft {
    public static final Platoon USUAL = new Platoon("stop-and-go", 4, 2);

    @Override
    public List<String> usualControllers() {
      return List.of("d3pc", "deepc", "ovm-cruise");
    }

    @Override
    public Study study(List<String> controllers) {
      Study study = comparing(controllers);
      study.getLeaders().getFirst().setProfile(profile);
      for (int i = 0; i < followers; i++) {
        study
            .getPlatoon()
            .getVehicles()
            .add(
                i % cavEvery == 0
                    ? StudyFactory.eINSTANCE.createCavSpec()
                    : StudyFactory.eINSTANCE.createHumanSpec());
      }
      return study;
    }
  }

  /**
   * One lane with evenly spaced lights.
   *
   * @param length in m
   * @param flow in vehicles an hour
   */
  record Corridor(int length, int lights, int flow, int cavPercent, int truckPercent)
      implements StudyDraft {
    public static final Corridor USUAL = new Corridor(1600, 3, 400, 20, 0);

    /** 50 km/h. */
    private static final double LIMIT = 13.89;

    /** With three, the interval of a usual saving includes zero. */
    private static final int SEEDS = 10;

    private static final double CYCLE = 60;
    private static final double ARRIVALS_UNTIL = 420;

    @Override
    public List<String> usualControllers() {
      return List.of("d3pc-road", "glosa");
    }

    @Override
    public Study study(List<String> controllers) {
      Study study = ofTrips(controllers, SEEDS);
      study.setStep(0.2);
      study.setSignalRange(300);
      // A controller that only follows meets queues at speed, and must not owe its safety to an
      // ideal guard.
      study.getGuard().setKind("onboard");
      RoadSpec road = study.getRoad();
      road.setLength(length);
      road.setSpeedLimit(LIMIT);
      road.setFlow(flow);
      road.setArrivalsUntil(ARRIVALS_UNTIL);
      // Long enough for a slow driver who arrives last, and stops at every light.
      road.setDuration(
          ARRIVALS_UNTIL + 10 * Math.ceil((1.5 * length / LIMIT + lights * CYCLE) / 10));
      for (double position : evenly(lights, length)) {
        LightSpec light = StudyFactory.eINSTANCE.createLightSpec();
        light.setPosition(position);
        light.setCycle(CYCLE);
        light.setGreen(CYCLE / 2);
        road.getLights().add(light);
      }
      HumanSpec driver = StudyFactory.eINSTANCE.createHumanSpec();
      Elements.set(driver, "headway", "1.2");
      Elements.set(driver, "acceleration", "1.5");
      Elements.set(driver, "deceleration", "2.5");
      study.getPlatoon().getVehicles().add(driver);
      study.getPlatoon().setCavShare(cavPercent / 100.0);
      if (truckPercent > 0) {
        MixSpec trucks = StudyFactory.eINSTANCE.createMixSpec();
        trucks.setVehicleType("truck");
        trucks.setShare(truckPercent / 100.0);
        study.getPlatoon().getMixes().add(trucks);
      }
      return study;
    }
  }

  /** Sedans on several seeds, since arrivals are random and a saving needs its interval. */
  static Study ofTrips(List<String> controllers, int seedCount) {
    Study study = comparing(controllers);
    study.getPlatoon().setVehicleType("sedan");
    SweepAxis seeds = StudyFactory.eINSTANCE.createSweepAxis();
    seeds.setParameter("seed");
    seeds.setValues("1:" + seedCount);
    study.getAxes().add(seeds);
    return study;
  }

  /** The places of so many lights, in whole metres. */
  static List<Double> evenly(int lights, double length) {
    return IntStream.rangeClosed(1, lights)
        .mapToObj(light -> Math.rint(light * length / (lights + 1)))
        .toList();
  }

  private static Study comparing(List<String> controllers) {
    Study study = Elements.emptyStudy();
    for (String type : controllers) {
      ControllerSpec controller = StudyFactory.eINSTANCE.createControllerSpec();
      controller.setType(type);
      study.getControllers().add(controller);
    }
    return study;
  }
}
