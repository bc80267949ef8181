package org.ecoplatoon.study;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.ecoplatoon.api.CarFollowingModel;
import org.ecoplatoon.api.ControlMethod;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.input.Message;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.model.Catalog;
import org.ecoplatoon.model.Elements;
import org.ecoplatoon.model.Need;
import org.ecoplatoon.model.ParameterPath;
import org.ecoplatoon.model.RoadRules;
import org.ecoplatoon.model.Sweep;
import org.ecoplatoon.model.TrafficChoice;
import org.ecoplatoon.model.study.ControllerSpec;
import org.ecoplatoon.model.study.HumanSpec;
import org.ecoplatoon.model.study.LimitSpec;
import org.ecoplatoon.model.study.RoadSpec;
import org.ecoplatoon.model.study.Study;
import org.ecoplatoon.simulation.Configured;
import org.ecoplatoon.simulation.ScopedMethod;

/** What a study says about our own road or about cut-ins in vain, and what they change unasked. */
final class LaneCautions {
  private static final String MATTERS =
      "(?i)(road|cut(In|Out)\\d+|limit\\d+|humans|hdv\\d+)\\..*|platoon\\.(cutIns|cavShare)|.*vehicleType|mix\\..*|.*\\.scope";

  private final List<Study> cases;
  private final Catalog catalog;
  private final List<Message> cautions = new ArrayList<>();

  private LaneCautions(List<Study> cases, Catalog catalog) {
    this.cases = cases;
    this.catalog = catalog;
  }

  /** Each without a full stop. */
  static List<Message> of(Study study, Catalog catalog, Sweep sweep, TrafficChoice traffic) {
    if (traffic != TrafficChoice.CORRIDOR && traffic != TrafficChoice.CUT_INS) {
      return List.of();
    }
    var found =
        new LaneCautions(sweep.variations(study, catalog, path -> path.matches(MATTERS)), catalog);
    if (traffic == TrafficChoice.CORRIDOR) {
      found.checkRoad();
      found.checkTopSpeeds();
    } else {
      found.checkScopes();
    }
    found.checkTypes();
    return found.cautions;
  }

  private void checkRoad() {
    inEvery(
        one -> one.getPlatoon().getCavShare() == 0,
        Caution.curedBy(
            "no vehicle is automated, so all controllers give the human drivers' run. Set platoon.cavShare",
            0.2,
            "platoon.cavShare"));
    inEvery(
        one -> one.getRoad().getArrivalsUntil() > 0 && one.getRoad().getFlow() == 0,
        Caution.curedBy(
            "road.arrivalsUntil changes nothing while road.flow is 0", 0, "road.arrivalsUntil"));
    inEvery(
        one -> one.getRoad().getArrivalsUntil() > one.getRoad().getDuration(),
        Caution.curedBy(
            "road.arrivalsUntil lies after the end of the run. Raise road.duration",
            most(one -> one.getRoad().getArrivalsUntil()),
            "road.duration"));
    inAny(
        one ->
            RoadRules.arrivals(one.getRoad()).stream()
                .anyMatch(time -> time >= one.getRoad().getDuration()),
        Caution.curedBy(
            "road.arrivals has times at or after the end of the run, whose vehicles never drive. Raise road.duration",
            most(LaneCautions::timeForAllTrips),
            "road.duration"));
    inEvery(
        one ->
            !one.getRoad().isSupervised()
                && controllers(one)
                    .noneMatch(each -> each.contribution().drivesWholeTrip(each.settings())),
        Caution.curedBy(
            "road.supervised changes nothing, since none of these controllers drives a whole trip. Their drivers still keep to lights and limits",
            true,
            "road.supervised"));
  }

  /** The default drivers are too slow for a motorway's limit. */
  private void checkTopSpeeds() {
    for (HumanSpec driver : Elements.arrivingDrivers(cases.getFirst())) {
      Configured<CarFollowingModel> model =
          new CaseBuilder(cases.getFirst(), catalog).configure(driver, CarFollowingModel.class);
      model
          .contribution()
          .topSpeedParameter()
          .ifPresent(
              top -> {
                double own = model.settings().get(top);
                String setting =
                    driver.eContainer() == null
                        ? "the " + top.name() + " of a <human/> in the platoon"
                        : ParameterPath.of(driver, top.name());
                String[] paths =
                    driver.eContainer() == null ? new String[0] : new String[] {setting};
                inAny(
                    one -> highestLimit(one.getRoad()) > own,
                    Caution.curedBy(
                        "a limit of the road is above "
                            + Decimals.format(own)
                            + " m/s, which a driver never passes, and neither does a CAV in its place. Raise "
                            + setting,
                        most(one -> highestLimit(one.getRoad())),
                        paths));
              });
    }
  }

  private double most(ToDoubleFunction<Study> value) {
    return cases.stream().mapToDouble(value).max().orElse(0);
  }

  /** In s, until the last listed vehicle has passed the road at half its limit. */
  private static double timeForAllTrips(Study one) {
    RoadSpec road = one.getRoad();
    double last = RoadRules.arrivals(road).stream().mapToDouble(time -> time).max().orElse(0);
    return Math.ceil(last + 2 * road.getLength() / road.getSpeedLimit());
  }

  private static double highestLimit(RoadSpec road) {
    return road.getLimits().stream()
        .mapToDouble(LimitSpec::getSpeed)
        .reduce(road.getSpeedLimit(), Math::max);
  }

  private void checkScopes() {
    List<String> central =
        cases.stream()
            .flatMap(one -> one.getControllers().stream().filter(each -> isMadeLocal(each, one)))
            .map(Elements::name)
            .distinct()
            .toList();
    boolean mixed =
        cases.stream().anyMatch(one -> TrafficChoice.of(one).offers(Need.FIXED_PLATOON));
    if (!central.isEmpty()) {
      cautions.add(
          Caution.curedBy(
              "under cut-ins each CAV has a controller of its own, so the central scope of "
                  + Wording.list(central)
                  + " becomes local"
                  + (mixed
                      ? ". It stays central in the cases without them, so these differ in two ways"
                      : "")
                  + ". Write scope=\"local\""
                  + (mixed ? " to see what the cut-ins alone do" : " to say so"),
              "local",
              central.stream().map(label -> label + ".scope").toArray(String[]::new)));
    }
    if (mixed && !cases.getFirst().getMetrics().isEmpty()) {
      cautions.add(
          Message.of(
              "a metric is taken over the whole platoon without cut-ins, but over each vehicle with them, so do not compare it between such cases"));
    }
  }

  private void checkTypes() {
    inAny(
        one ->
            TrafficChoice.hasCutIns(one) && new CaseBuilder(one, catalog).typesOnLane().size() > 1,
        Message.of(
            "under cut-ins each controller ends up with another mix of vehicle types, which changes the energy per km by itself. Compare each type in the table of fuel, or give all vehicles one type"));
  }

  /** Human drivers have no scope to lose. */
  private boolean isMadeLocal(ControllerSpec controller, Study one) {
    Configured<ControlMethod> method =
        new CaseBuilder(one, catalog).configure(controller, ControlMethod.class);
    return ScopedMethod.isCentral(method) && !controller.getType().equals(CaseBuilder.HUMANS);
  }

  private Stream<Configured<ControlMethod>> controllers(Study one) {
    return one.getControllers().stream()
        .map(each -> new CaseBuilder(one, catalog).configure(each, ControlMethod.class));
  }

  private void inEvery(Predicate<Study> holds, Message caution) {
    if (cases.stream().allMatch(holds)) {
      cautions.add(caution);
    }
  }

  private void inAny(Predicate<Study> holds, Message caution) {
    if (cases.stream().anyMatch(holds)) {
      cautions.add(caution);
    }
  }
}
