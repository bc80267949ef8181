package org.ecoplatoon.study;

import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.api.Settings;
import org.ecoplatoon.input.Message;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.model.Catalog;
import org.ecoplatoon.model.ContributionKind;
import org.ecoplatoon.model.Elements;
import org.ecoplatoon.model.FleetTypes;
import org.ecoplatoon.model.Need;
import org.ecoplatoon.model.Sweep;
import org.ecoplatoon.model.TrafficChoice;
import org.ecoplatoon.model.VehicleTypes;
import org.ecoplatoon.model.study.EnergySpec;
import org.ecoplatoon.model.study.MixSpec;
import org.ecoplatoon.model.study.PlatoonSpec;
import org.ecoplatoon.model.study.Study;
import org.ecoplatoon.model.study.VehicleTypeSpec;

/**
 * What a study says about its vehicles in vain. These are no errors, since a study stays valid when
 * an option or a tool picks one of its cases.
 */
final class FleetCautions {
  private final Catalog catalog;
  private final Sweep sweep;

  /** By their subject, so that a sweep gives each once. */
  private final Map<String, Message> cautions = new LinkedHashMap<>();

  private final Set<FleetTypes.Source> given = EnumSet.noneOf(FleetTypes.Source.class);
  private final Set<FleetTypes.Source> taken = EnumSet.noneOf(FleetTypes.Source.class);
  private final Set<String> named = new HashSet<>();

  private boolean usesEnergy;

  private FleetCautions(Catalog catalog, Sweep sweep) {
    this.catalog = catalog;
    this.sweep = sweep;
  }

  /** Each without a full stop. */
  static List<Message> of(Study study, Catalog catalog, Sweep sweep) {
    var found = new FleetCautions(catalog, sweep);
    sweep.combinations(study, catalog, FleetCautions::choosesTypes).forEach(found::add);
    found.checkEnergy(study.getEnergy());
    found.checkTaken(FleetTypes.Source.PLATOON, "platoon.vehicleType", "vehicle");
    found.checkTaken(FleetTypes.Source.CAVS, "platoon.cavVehicleType", "CAV");
    study.getVehicleTypes().forEach(found::checkNamed);
    return List.copyOf(found.cautions.values());
  }

  /** Whether a setting decides which types there are among the vehicles. */
  static boolean choosesTypes(String path) {
    return path.matches("(?i).*\\.((cav)?vehicleType|base|cavShare|cutIns|classTypes)|mix\\..*");
  }

  private void add(Study one) {
    named.addAll(VehicleTypes.named(one, catalog));
    PlatoonSpec platoon = one.getPlatoon();
    List<String> types = List.of(platoon.getVehicleType());
    TrafficChoice traffic = TrafficChoice.of(one);
    if (traffic == TrafficChoice.CORRIDOR || traffic == TrafficChoice.CUT_INS) {
      addArrivals(one);
    }
    if (traffic == TrafficChoice.CORRIDOR) {
      return;
    }
    if (traffic.offers(Need.LEADER)) {
      FleetTypes fleet = FleetTypes.of(one, catalog);
      types = fleet.names();
      fleet.choices().forEach(each -> taken.add(each.source()));
      if (!VehicleTypes.isNone(platoon.getVehicleType())) {
        given.add(FleetTypes.Source.PLATOON);
      }
      if (!VehicleTypes.isNone(platoon.getCavVehicleType())) {
        given.add(FleetTypes.Source.CAVS);
      }
      for (int i = 0; i < fleet.wanted().size(); i++) {
        checkShare(platoon.getMixes().get(i), fleet.wanted().get(i), fleet);
      }
    }

    addEnergy(types, one);
  }

  /**
   * Those that arrive or cut in. Their types are drawn by chance, so a share is never too small.
   */
  private void addArrivals(Study one) {
    PlatoonSpec platoon = one.getPlatoon();
    List<String> types = new CaseBuilder(one, catalog).typesOnLane();
    for (FleetTypes.Source source : List.of(FleetTypes.Source.PLATOON, FleetTypes.Source.CAVS)) {
      String name =
          source == FleetTypes.Source.CAVS ? platoon.getCavVehicleType() : platoon.getVehicleType();
      if (!VehicleTypes.isNone(name)) {
        given.add(source);
      }
      if (types.contains(name)) {
        taken.add(source);
      }
    }
    platoon.getMixes().forEach(this::checkGiven);
    addEnergy(types, one);
  }

  private void addEnergy(List<String> types, Study one) {
    usesEnergy |=
        types.stream()
                .distinct()
                .anyMatch(name -> VehicleTypes.resolve(name, one, catalog).energy().isEmpty())
            || Elements.all(one).stream()
                .anyMatch(each -> each instanceof EnergySpec energy && mayBuildOn(energy, one));
  }

  private boolean mayBuildOn(EnergySpec energy, Study one) {
    return Elements.inherits(energy)
        && !energy.isSetModel()
        && !energy.getSettings().isEmpty()
        && catalog.chosenBy(energy).equals(catalog.chosenBy(one.getEnergy()));
  }

  private void checkShare(MixSpec mix, int wanted, FleetTypes fleet) {
    String subject = Elements.name(mix) + ".share";
    String type = mix.getVehicleType();
    int followers = fleet.choices().size();
    int got = Collections.frequency(fleet.names(), VehicleTypes.isNone(type) ? "" : type);
    String start = subject + " is " + Decimals.format(mix.getShare()) + ", which is ";
    if (got != wanted) {
      cautions.putIfAbsent(
          subject,
          Message.of(
              start
                  + wanted
                  + " of "
                  + Wording.count(followers, "vehicle")
                  + ", but that type has "
                  + got
                  + ", since vehicles that get their type in another way keep it. Change the share, or name fewer types on the vehicles and the platoon"));
    } else if (wanted == 0 && mix.getShare() > 0) {
      cautions.putIfAbsent(
          subject,
          Caution.curedBy(
              start
                  + "too little for one of "
                  + Wording.count(followers, "vehicle")
                  + ". Raise it, or platoon.followers",
              Math.ceil(1000.0 / followers) / 1000,
              subject));
    } else {
      checkGiven(mix);
    }
  }

  private void checkGiven(MixSpec mix) {
    String subject = Elements.name(mix) + ".share";
    if (!mix.isSetShare() && !sweeps(subject)) {
      cautions.putIfAbsent(
          subject,
          Caution.curedBy(
              subject + " is not given, so no vehicle is drawn. Give one, such as 0.1",
              0.1,
              subject));
    }
  }

  private void checkEnergy(EnergySpec energy) {
    Settings defaults = Settings.of(catalog.parametersOf(energy), Map.of());
    boolean saysSomething =
        !energy.getModel().equals(ContributionKind.ENERGY.selector().getDefaultValue())
            || !catalog.settingsOf(energy).asText().equals(defaults.asText())
            || sweeps("energy.");
    if (saysSomething && !usesEnergy) {
      cautions.put(
          "energy",
          Message.of(
              "the study's energy model charges no vehicle, since each has a type with its own. To charge the same motion with it, put it inside a <score>; to let it drive, put it inside a <vehicleType>"));
    }
  }

  private void checkTaken(FleetTypes.Source source, String setting, String vehicle) {

    if (given.contains(source) && !taken.contains(source)) {
      cautions.put(
          setting,
          Caution.curedBy(
              setting
                  + " reaches no "
                  + vehicle
                  + ", since it is only for those that get no type otherwise. Remove it, or the types that go before it",
              VehicleTypes.NONE,
              setting));
    }
  }

  /** One that is left over beside other types was most likely passed over by an option. */
  private void checkNamed(VehicleTypeSpec type) {
    String subject = Elements.name(type);

    if (!named.contains(type.getName()) && (named.isEmpty() || sweeps(subject + "."))) {
      cautions.put(
          subject,
          Message.of(
              "no vehicle has the type "
                  + type.getName()
                  + ". Give it to a vehicle or the platoon, with vehicleType=\""
                  + type.getName()
                  + "\""));
    }
  }

  private boolean sweeps(String start) {
    return sweep.dimensions().stream()
        .flatMap(axis -> axis.paths().stream())
        .anyMatch(path -> path.regionMatches(true, 0, start, 0, start.length()));
  }
}
