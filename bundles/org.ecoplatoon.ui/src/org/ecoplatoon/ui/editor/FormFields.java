package org.ecoplatoon.ui.editor;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.ecoplatoon.model.Catalog;
import org.ecoplatoon.model.EcoreDeclarations;
import org.ecoplatoon.model.Elements;
import org.ecoplatoon.model.ParameterCaption;
import org.ecoplatoon.model.SumoRules;
import org.ecoplatoon.model.TrafficChoice;
import org.ecoplatoon.model.VehicleTypes;
import org.ecoplatoon.model.study.CavSpec;
import org.ecoplatoon.model.study.CollectionSpec;
import org.ecoplatoon.model.study.FileSource;
import org.ecoplatoon.model.study.LeaderSpec;
import org.ecoplatoon.model.study.PlatoonSpec;
import org.ecoplatoon.model.study.RecordingSpec;
import org.ecoplatoon.model.study.RoadSpec;
import org.ecoplatoon.model.study.Study;
import org.ecoplatoon.model.study.StudyElement;
import org.ecoplatoon.model.study.SumoSpec;
import org.ecoplatoon.model.study.SweepAxis;
import org.ecoplatoon.model.study.VehicleTypeSpec;

/** The fields that a study's forms have, without building them: also folded or unselected ones. */
record FormFields(StudyTabs forms) {
  /** One field, with the words by which it is found. */
  record Field(Slot slot, ParameterSearch.Entry entry) {}

  /** In the order of the study's file. */
  List<Field> all() {
    return forms.session().source().get().modelled()
        ? Elements.all(study()).stream().flatMap(this::of).toList()
        : List.of();
  }

  private Study study() {
    return forms.session().study();
  }

  private Stream<Field> of(StudyElement element) {
    Catalog catalog = forms.session().catalog();
    Map<String, String> descriptions = new LinkedHashMap<>();
    for (EAttribute attribute : EcoreDeclarations.attributes(element.eClass())) {
      if (hasField(element, attribute)) {
        descriptions.put(attribute.getName(), EcoreDeclarations.description(attribute));
      }
    }
    if (!Elements.readsFile(element)) {
      catalog
          .parametersOf(element)
          .forEach(each -> descriptions.put(each.name(), each.description()));
    }
    return descriptions.entrySet().stream()
        .map(
            each -> {
              var slot = new Slot(List.of(element), each.getKey());
              String label = ParameterCaption.of(element, each.getKey(), catalog).label();
              return new Field(
                  slot, new ParameterSearch.Entry(slot.path(), label, each.getValue()));
            })
        .filter(field -> isOnAPage(field.slot()));
  }

  private boolean isOnAPage(Slot slot) {
    TrafficChoice traffic = StudyTraffic.of(study());
    return forms.hasForm(slot)
        && switch (slot.first()) {
          case LeaderSpec leader -> forms.tabs().isShown(StudyTabs.LEADER);
          case RoadSpec road -> StudyTraffic.isDescribed(road);
          case SumoSpec sumo -> traffic == TrafficChoice.SUMO;
          case RecordingSpec recording -> Elements.readsFile(recording);
          case CollectionSpec drive -> !Elements.readsFile(study().getRecording());
          case PlatoonSpec platoon ->
              traffic != TrafficChoice.SUMO
                  || SumoRules.USED_OF_PLATOON.contains(slot.name())
                  || slot.name().endsWith("ehicleType");
          default -> true;
        };
  }

  private boolean hasField(StudyElement element, EAttribute attribute) {
    String name = attribute.getName();
    if (element instanceof SweepAxis axis) {
      AxisForm way = AxisForm.of(axis).orElse(AxisForm.STEPS);
      return way.has(name)
          || List.of("role", "chart").contains(name)
          || name.equals("parameter") && way != AxisForm.VARIANTS;
    }
    if (element instanceof FileSource && !name.equals("label")) {
      return Elements.readsFile(element) != name.equals("profile");
    }
    if (element instanceof VehicleTypeSpec type && List.of("file", "base").contains(name)) {
      return name.equals("file")
          ? !type.getFile().isEmpty()
          : type.getFile().isEmpty() || !type.getBase().isEmpty();
    }
    boolean typeOfStandIn =
        name.equals(VehicleTypes.ATTRIBUTE) && element.eContainer() instanceof CavSpec;
    return !typeOfStandIn
        && !name.equals("format")
        && StudyTraffic.hasField(study(), element, name);
  }
}
