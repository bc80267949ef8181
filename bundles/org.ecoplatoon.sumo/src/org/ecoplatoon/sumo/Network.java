package org.ecoplatoon.sumo;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ecoplatoon.api.SetupException;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.sumo.traci.Traci;
import org.ecoplatoon.sumo.traci.TraciConnection;
import org.ecoplatoon.sumo.traci.TraciMessage;
import org.ecoplatoon.sumo.traci.TraciReply;

/** The lanes of one SUMO. Each is asked for when it is first needed, since a city has many. */
final class Network {
  /** The state of a link that has the right of way, and no light. */
  private static final String MAJOR = "M";

  private final TraciConnection traci;
  private final TraciMessage message = new TraciMessage();
  private final Map<String, Lane> lanes = new HashMap<>();

  Network(TraciConnection traci) {
    this.traci = traci;
  }

  Lane lane(String id) throws IOException {
    if (!lanes.containsKey(id)) {
      lanes.put(id, ask(id));
    }
    return lanes.get(id);
  }

  private Lane ask(String id) throws IOException {
    for (int variable :
        List.of(Traci.LENGTH, Traci.MAX_SPEED, Traci.ALLOWED_CLASSES, Traci.LINKS)) {
      message.command(Traci.GET_LANE, variable, id);
    }
    if (Lane.isInJunction(id)) {
      message.command(Traci.GET_LANE, Traci.FOES, id).typedText("");
    }
    TraciReply reply = traci.exchange(message);
    double length = reply.value().typedNumber();
    double limit = reply.value().typedNumber();
    List<String> allowed = reply.value().typedTexts();
    List<Lane.Link> links = new ArrayList<>();
    for (int left = reply.value().compound().typedInteger(); left > 0; left--) {
      String target = reply.typedText();
      String via = reply.typedText();
      // Before its state come three flags for the present instant, and then its turn and length.
      boolean hasPriority = reply.skip("bbb").typedText().equals(MAJOR);
      reply.skip("tn");
      links.add(new Lane.Link(target, via.isEmpty() ? target : via, hasPriority));
    }
    boolean hasFoes = Lane.isInJunction(id) && !reply.value().typedTexts().isEmpty();
    return new Lane(
        id, length, limit, links, hasFoes, allowed.isEmpty() || allowed.contains("pedestrian"));
  }

  /** Signs and calibrators change them during a run. */
  void updateLimits(Collection<Lane> some) throws IOException {
    if (!some.isEmpty()) {
      some.forEach(lane -> message.command(Traci.GET_LANE, Traci.MAX_SPEED, lane.id));
      TraciReply reply = traci.exchange(message);
      for (Lane lane : some) {
        lane.limit = reply.value().typedNumber();
      }
    }
  }

  /** Takes the ids of edges and lanes. Throws SetupException for one that the network lacks. */
  Set<String> lanesOf(List<String> openLanes) throws IOException {
    Set<String> found = new HashSet<>();
    if (openLanes.isEmpty()) {
      return found;
    }
    List<String> all =
        traci.exchange(message.command(Traci.GET_LANE, Traci.ID_LIST, "")).value().typedTexts();
    for (String name : openLanes) {
      List<String> named =
          all.stream().filter(lane -> lane.equals(name) || Lane.edgeOf(lane).equals(name)).toList();
      if (named.isEmpty()) {
        throw new SetupException(
            "sumo.openLanes names "
                + Wording.quote(name)
                + ", which is no edge or lane of the scenario. "
                + Wording.suggest(
                    name, all.stream().filter(lane -> !Lane.isInJunction(lane)).toList()));
      }
      found.addAll(named);
    }
    return found;
  }
}
