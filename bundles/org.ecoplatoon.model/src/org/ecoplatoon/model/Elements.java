package org.ecoplatoon.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.model.study.CavSpec;
import org.ecoplatoon.model.study.ConfigurableElement;
import org.ecoplatoon.model.study.ControllerSpec;
import org.ecoplatoon.model.study.EnergySpec;
import org.ecoplatoon.model.study.FileSource;
import org.ecoplatoon.model.study.HumanSpec;
import org.ecoplatoon.model.study.LaneChangeSpec;
import org.ecoplatoon.model.study.LeaderSpec;
import org.ecoplatoon.model.study.MapSpec;
import org.ecoplatoon.model.study.MetricSpec;
import org.ecoplatoon.model.study.MixSpec;
import org.ecoplatoon.model.study.PlatoonSpec;
import org.ecoplatoon.model.study.RoadSpec;
import org.ecoplatoon.model.study.ScoreSpec;
import org.ecoplatoon.model.study.Setting;
import org.ecoplatoon.model.study.Study;
import org.ecoplatoon.model.study.StudyElement;
import org.ecoplatoon.model.study.StudyFactory;
import org.ecoplatoon.model.study.VehicleSpec;
import org.ecoplatoon.model.study.VehicleTypeSpec;

/** Reads and writes an element's values by name, be they typed attributes or settings. */
public final class Elements {
  /** Keeps the names of metrics apart from every column and label that EcoPlatoon may add. */
  public static final String METRIC_PREFIX = "metric.";

  /** Follows a CAV's name in that of its own stand-in driver. */
  public static final String STAND_IN_SUFFIX = ".human";

  private Elements() {}

  /** A study with every part that may be left out of a file, and no vehicle or controller. */
  public static Study emptyStudy() {
    Study study = StudyFactory.eINSTANCE.createStudy();
    complete(study);
    return study;
  }

  /** Adds the parts that were left out, with their defaults. */
  public static void complete(Study study) {
    if (study.getLeaders().isEmpty()) {
      study.getLeaders().add(StudyFactory.eINSTANCE.createLeaderSpec());
    }
    addParts(study);
    study.getVehicleTypes().forEach(Elements::addParts);
    study.getScores().forEach(Elements::addParts);
  }

  private static void addParts(StudyElement element) {
    for (EReference part : element.eClass().getEAllContainments()) {
      if (!part.isMany() && !part.isTransient() && !element.eIsSet(part)) {
        element.eSet(part, EcoreUtil.create(part.getEReferenceType()));
      }
    }
  }

  /** Whether a value that it leaves out is that of a vehicle type, and not its default. */
  public static boolean inherits(StudyElement element) {
    return element instanceof VehicleTypeSpec
        || element.eContainer() instanceof VehicleTypeSpec
        || element.eContainer() instanceof ScoreSpec;
  }

  /** The study and everything in it, in the order of a file. */
  public static List<StudyElement> all(StudyElement root) {
    List<StudyElement> all = new ArrayList<>();
    addAll(root, all);
    return all;
  }

  private static void addAll(StudyElement element, List<StudyElement> all) {
    all.add(element);
    children(element).forEach(child -> addAll(child, all));
  }

  public static List<StudyElement> children(StudyElement element) {
    List<StudyElement> children = new ArrayList<>();
    for (EObject each : element.eContents()) {
      if (each instanceof StudyElement child && !child.eContainingFeature().isTransient()) {
        children.add(child);
      }
    }
    return children;
  }

  /** The human drivers from front to back, with the CAVs' own stand-ins. */
  public static List<HumanSpec> humans(Study study) {
    return only(HumanSpec.class, all(study.getPlatoon()));
  }

  /**
   * Who drives a vehicle when no controller does: its own driver, or else the nearest listed behind
   * it, or else ahead, or else the default.
   */
  public static HumanSpec driverAt(PlatoonSpec platoon, int position) {
    List<VehicleSpec> vehicles = platoon.getVehicles();
    if (vehicles.get(position) instanceof CavSpec cav && cav.getStandIn() != null) {
      return cav.getStandIn();
    }
    return Stream.concat(
            vehicles.stream().skip(position), vehicles.subList(0, position).reversed().stream())
        .filter(HumanSpec.class::isInstance)
        .map(HumanSpec.class::cast)
        .findFirst()
        .orElseGet(StudyFactory.eINSTANCE::createHumanSpec);
  }

  /**
   * Gives a CAV of a platoon a stand-in of its own, which starts as a copy of the driver that it
   * borrowed. The driver's vehicle type stays behind, unless it is a parameter of its model.
   */
  public static void addStandIn(CavSpec cav, Catalog catalog) {
    if (cav.getStandIn() == null && cav.eContainer() instanceof PlatoonSpec platoon) {
      HumanSpec own = EcoreUtil.copy(driverAt(platoon, platoon.getVehicles().indexOf(cav)));
      own.getComments().clear();
      if (!VehicleTypes.isTakenByModel(own, catalog)) {
        own.unsetVehicleType();
      }
      cav.setStandIn(own);
    }
  }

  private static <T> List<T> only(Class<T> type, List<?> items) {
    return items.stream().filter(type::isInstance).map(type::cast).toList();
  }

  public static boolean readsFile(StudyElement element) {
    return element instanceof FileSource source && !source.getFile().isEmpty();
  }

  public static String label(MetricSpec metric) {
    return metric.getLabel().isEmpty() ? metric.getType() : metric.getLabel();
  }

  /** Its own, or else the name of its type, or else the class or the id of its energy model. */
  public static String label(ScoreSpec score) {
    if (!score.getLabel().isEmpty()) {
      return score.getLabel();
    }
    if (!VehicleTypes.isNone(score.getVehicleType()) || score.getEnergy() == null) {
      return score.getVehicleType();
    }
    Map<String, String> energy = given(score.getEnergy());
    return energy.getOrDefault("class", energy.getOrDefault("model", "")).strip();
  }

  /**
   * What paths and messages call it: "hdv2", "light1", a controller's label, "metric.jerk",
   * "mix.truck", or else its tag.
   */
  public static String name(StudyElement element) {
    if (element instanceof ControllerSpec controller) {
      return controller.getLabel().isEmpty() ? controller.getType() : controller.getLabel();
    }
    if (element instanceof LeaderSpec leader && !leader.getLabel().isEmpty()) {
      return Leaders.AXIS + "." + leader.getLabel();
    }
    if (element instanceof MetricSpec metric) {
      return METRIC_PREFIX + label(metric);
    }
    if (element.eContainer() instanceof CavSpec cav) {
      return name(cav) + STAND_IN_SUFFIX;
    }
    if (element instanceof VehicleSpec && element.eContainer() instanceof PlatoonSpec platoon) {
      int number = only(element.getClass(), platoon.getVehicles()).indexOf(element) + 1;
      return (element instanceof HumanSpec ? "hdv" : "cav") + number;
    }
    String tag = EcoreDeclarations.tag(element.eClass());
    if (element.eContainer() instanceof StudyElement parent
        && (parent instanceof RoadSpec || element instanceof LaneChangeSpec)) {
      return tag + (only(element.getClass(), children(parent)).indexOf(element) + 1);
    }
    if (element instanceof EnergySpec && inherits(element)) {
      return name((StudyElement) element.eContainer()) + "." + tag;
    }
    String own =
        switch (element) {
          case VehicleTypeSpec type -> type.getName();
          case MixSpec mix -> mix.getVehicleType();
          case ScoreSpec score -> label(score);
          case MapSpec map ->
              map.getVType().isEmpty() && !map.getVClass().isEmpty()
                  ? "class." + map.getVClass()
                  : map.getVType();
          default -> "";
        };
    return own.isEmpty() ? tag : tag + "." + own;
  }

  /** The values that are set, as text: attributes first, then settings. */
  public static Map<String, String> given(StudyElement element) {
    Map<String, String> given = new LinkedHashMap<>();
    for (EAttribute attribute : EcoreDeclarations.attributes(element.eClass())) {
      if (element.eIsSet(attribute)) {
        Object value = element.eGet(attribute);
        given.put(
            attribute.getName(),
            value instanceof Double number ? Decimals.format(number) : String.valueOf(value));
      }
    }
    given.putAll(settings(element));
    return given;
  }

  /** The values for the contribution that the element chooses. */
  public static Map<String, String> settings(StudyElement element) {
    Map<String, String> settings = new LinkedHashMap<>();
    if (element instanceof ConfigurableElement configurable) {
      configurable.getSettings().forEach(each -> settings.put(each.getName(), each.getValue()));
    }
    return settings;
  }

  /**
   * Sets a value, also one outside its range: validation reports that.
   *
   * @return false, with nothing changed, if the element has no place for such a name or text
   */
  public static boolean set(StudyElement element, String name, String text) {
    Optional<EAttribute> attribute = EcoreDeclarations.attribute(element.eClass(), name);
    if (attribute.isPresent()) {
      Optional<Object> value = typed(attribute.get(), text);
      value.ifPresent(each -> element.eSet(attribute.get(), each));
      return value.isPresent();
    }
    if (!(element instanceof ConfigurableElement configurable)) {
      return false;
    }
    for (Setting setting : configurable.getSettings()) {
      if (setting.getName().equals(name)) {
        setting.setValue(text);
        return true;
      }
    }
    Setting setting = StudyFactory.eINSTANCE.createSetting();
    setting.setName(name);
    setting.setValue(text);
    return configurable.getSettings().add(setting);
  }

  /** Goes back to the default. */
  public static void unset(StudyElement element, String name) {
    EcoreDeclarations.attribute(element.eClass(), name).ifPresent(element::eUnset);
    if (element instanceof ConfigurableElement configurable) {
      configurable.getSettings().removeIf(setting -> setting.getName().equals(name));
    }
  }

  /** The text as a value of the attribute's type. */
  public static Optional<Object> typed(EAttribute attribute, String text) {
    Object example = attribute.getDefaultValue();
    Optional<String> normal =
        attribute == FollowerChoice.ATTRIBUTE
            ? FollowerChoice.normalise(text)
            : EcoreDeclarations.parameter(attribute).flatMap(p -> p.normalise(text));
    if (example instanceof String) {
      return Optional.of(normal.orElse(text.strip()));
    }
    if (example instanceof Boolean) {
      return normal.map(Boolean::valueOf);
    }
    OptionalDouble number = Decimals.parse(text);
    if (number.isEmpty()) {
      return Optional.empty();
    }
    double value = number.getAsDouble();
    if (example instanceof Double) {
      return Optional.of(value);
    }
    return value == (int) value ? Optional.of((int) value) : Optional.empty();
  }

  /** How many vehicles drive: those that are listed, repeated up to the platoon's length. */
  public static int followers(PlatoonSpec platoon) {
    int listed = platoon.getVehicles().size();
    return listed == 0 ? 0 : Math.max(listed, platoon.getFollowers());
  }

  /** For each vehicle, whether it is listed as a CAV or the platoon's share makes it one. */
  public static List<Boolean> automated(PlatoonSpec platoon) {
    double share = platoon.getCavShare();
    return IntStream.range(0, followers(platoon))
        .mapToObj(
            i ->
                platoon.getVehicles().get(i % platoon.getVehicles().size()) instanceof CavSpec
                    || Math.ceil((i + 1) * share - 1e-9) > Math.ceil(i * share - 1e-9))
        .toList();
  }

  /**
   * Who drives the vehicles that arrive or cut in: the listed humans, or else the CAVs' stand-ins,
   * or else the default.
   */
  public static List<HumanSpec> arrivingDrivers(Study study) {
    return Stream.of(only(HumanSpec.class, study.getPlatoon().getVehicles()), humans(study))
        .filter(drivers -> !drivers.isEmpty())
        .findFirst()
        .orElseGet(() -> List.of(StudyFactory.eINSTANCE.createHumanSpec()));
  }
}
