package org.ecoplatoon.sumo;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.xml.sax.Attributes;
import org.xml.sax.helpers.DefaultHandler;

/** What a scenario's files say about its vehicles, and TraCI does not. */
final class VehicleTypes {
  private static final String DISTRIBUTION = "vTypeDistribution";
  private static final String NESTED_MODEL = "carFollowing-";

  private final Map<String, Set<String>> distributions = new HashMap<>();
  private final Map<String, String> models = new HashMap<>();
  private final String usualModel;
  private boolean hasArrivalSpeeds;

  /** {@code usualModel} is that of a type which names none. */
  VehicleTypes(List<Path> files, String usualModel) {
    this.usualModel = usualModel;
    // SUMO says what is wrong with a faulty file.
    files.forEach(file -> ScenarioXml.read(file, new Reader()));
  }

  private final class Reader extends DefaultHandler {
    /** The members of the distributions that have begun and not ended. */
    private final Deque<Set<String>> open = new ArrayDeque<>();

    private String type = "";

    @Override
    @NonNullByDefault({})
    public void startElement(String uri, String local, String element, Attributes attributes) {
      UnaryOperator<String> value = name -> Objects.toString(attributes.getValue(name), "");
      if (element.equals(DISTRIBUTION) || element.equals("vType")) {
        type = value.apply("id");
        open.forEach(members -> members.add(type));
      }
      if (element.equals(DISTRIBUTION)) {
        open.push(distributions.computeIfAbsent(type, none -> new LinkedHashSet<>()));
        Stream.of(value.apply("vTypes").split("[\\s,;]+"))
            .filter(member -> !member.isEmpty())
            .forEach(open.element()::add);
      } else if (element.startsWith(NESTED_MODEL)) {
        models.put(type, element.substring(NESTED_MODEL.length()));
      } else if (!value.apply("carFollowModel").isEmpty()) {
        models.put(type, value.apply("carFollowModel"));
      }
      hasArrivalSpeeds |= !Set.of("", "current").contains(value.apply("arrivalSpeed"));
    }

    @Override
    @NonNullByDefault({})
    public void endElement(String uri, String local, String element) {
      if (element.equals(DISTRIBUTION)) {
        open.pop();
      }
    }
  }

  /** The types of a distribution, also through further ones. Any other name stands for itself. */
  List<String> membersOf(String name) {
    Set<String> reached = new LinkedHashSet<>();
    reach(name, reached);
    return reached.stream().filter(each -> !distributions.containsKey(each)).toList();
  }

  private void reach(String name, Set<String> reached) {
    if (reached.add(name)) {
      distributions.getOrDefault(name, Set.of()).forEach(member -> reach(member, reached));
    }
  }

  /** SUMO's name of its car-following model. */
  String modelOf(String type) {
    return models.getOrDefault(type, usualModel);
  }

  /** Whether any vehicle must slow down for the end of its route. */
  boolean hasArrivalSpeeds() {
    return hasArrivalSpeeds;
  }
}
