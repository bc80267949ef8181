package org.ecoplatoon.sumo;

import java.io.IOException;
import java.util.List;
import org.ecoplatoon.api.SetupException;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.simulation.Seeds;
import org.ecoplatoon.sumo.traci.Traci;
import org.ecoplatoon.sumo.traci.TraciConnection;
import org.ecoplatoon.sumo.traci.TraciMessage;

/**
 * Which of SUMO's motor vehicles are automated: all of these types, and a share of the others.
 *
 * @param types a distribution among them stands for all its types
 * @param seed with a vehicle's id, it decides the draw. So every controller gets the same vehicles,
 *     and a larger share keeps those of a smaller one
 */
public record CavChoice(List<String> types, double share, int seed) {
  /** A vehicle whose values were changed has a type of its own, such as car@v7. */
  static String declared(String type) {
    return type.replaceFirst("@.*", "");
  }

  /** With the types of each distribution in its place. */
  CavChoice resolved(DeclaredTypes declared) {
    return new CavChoice(
        types.stream().flatMap(name -> declared.membersOf(name).stream()).toList(), share, seed);
  }

  boolean includes(String id, String type) {
    return types.contains(declared(type)) || isDrawn(id);
  }

  /** Before its type is known. */
  boolean mayInclude(String id) {
    return !types.isEmpty() || isDrawn(id);
  }

  private boolean isDrawn(String id) {
    return Seeds.random(seed, "cav " + id).nextDouble() < share;
  }

  /** What {@link #includes} may say of a vehicle of this type. */
  List<Boolean> outcomes(String type) {
    return types.contains(type) || share == 1
        ? List.of(true)
        : share == 0 ? List.of(false) : List.of(false, true);
  }

  /** Throws SetupException for a name that cannot automate any vehicle. */
  void requireTypes(TraciConnection traci, DeclaredTypes declared) throws IOException {
    var message = new TraciMessage();
    List<String> known =
        traci.exchange(message.command(Traci.GET_TYPE, Traci.ID_LIST, "")).value().typedTexts();
    for (String name : types) {
      String named = "sumo.cavTypes names " + Wording.quote(name);
      if (!known.contains(name)) {
        throw new SetupException(
            named + ", which is no vehicle type of the scenario. " + Wording.suggest(name, known));
      }
      boolean hasMotor = false;
      for (String type : declared.membersOf(name)) {
        message.command(Traci.GET_TYPE, Traci.VEHICLE_CLASS, type);
        hasMotor |= VehicleClasses.isMotorised(traci.exchange(message).value().typedText());
      }
      if (!hasMotor) {
        throw new SetupException(
            named + ", but only the motor vehicles of a road can be automated. Remove it.");
      }
    }
  }
}
