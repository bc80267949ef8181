package org.ecoplatoon.study;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.ecoplatoon.api.ControlMethod;
import org.ecoplatoon.input.Message;
import org.ecoplatoon.model.Catalog;
import org.ecoplatoon.model.Elements;
import org.ecoplatoon.model.Need;
import org.ecoplatoon.model.Sweep;
import org.ecoplatoon.model.TrafficChoice;
import org.ecoplatoon.model.study.ControllerSpec;
import org.ecoplatoon.model.study.Study;
import org.ecoplatoon.simulation.Configured;
import org.ecoplatoon.simulation.ScopedMethod;

/** Who gets a study's look-ahead in some of its cases, and what it offers in vain. */
final class LookAheadUse {
  private static final Pattern OFFER =
      Pattern.compile(
          "preview|sharing|message(Delay|Loss)|(signal|traffic)Range|(preview|signal|queue|traffic)Error");

  private final Study study;
  private final List<Study> offers;
  private final List<String> labels;

  /** Each controller, once for every value that a sweep gives to any. */
  private final List<Tried> tried = new ArrayList<>();

  private record Tried(String label, Configured<ControlMethod> method) {}

  LookAheadUse(Study study, Catalog catalog, Sweep sweep) {
    this.study = study;
    offers = sweep.variations(study, catalog, OFFER.asMatchPredicate());
    labels = study.getControllers().stream().map(Elements::name).toList();
    Predicate<String> ofController =
        path ->
            path.startsWith("controllers.")
                || labels.stream().anyMatch(label -> path.startsWith(label + "."));
    boolean offersAny = previews() || shares() || offersSignals() || offersTraffic();
    for (Study one : sweep.variations(study, catalog, ofController.and(path -> offersAny))) {
      for (ControllerSpec controller : one.getControllers()) {
        tried.add(
            new Tried(
                Elements.name(controller),
                new CaseBuilder(one, catalog).configure(controller, ControlMethod.class)));
      }
    }
  }

  private boolean has(ToDoubleFunction<Study> value) {
    return offers.stream().anyMatch(one -> value.applyAsDouble(one) > 0);
  }

  private boolean previews() {
    return has(Study::getPreview);
  }

  private boolean shares() {
    return offers.stream().anyMatch(one -> !one.getSharing().equals("none"));
  }

  private boolean offersSignals() {
    return has(Study::getSignalRange);
  }

  private boolean offersTraffic() {
    return has(Study::getTrafficRange);
  }

  /** In the study's order. */
  private List<String> labelsOf(Predicate<Configured<ControlMethod>> test) {
    return labels.stream()
        .filter(
            label ->
                tried.stream().anyMatch(each -> each.label.equals(label) && test.test(each.method)))
        .toList();
  }

  private List<String> takingPreview() {
    return labelsOf(each -> each.contribution().usesPreview(each.settings()));
  }

  private List<String> takingShares() {
    return takingPreview().stream().filter(labelsOf(ScopedMethod::isLocal)::contains).toList();
  }

  List<String> previewed() {
    return previews() ? takingPreview() : shares() ? takingShares() : List.of();
  }

  RoadListeners listeners() {
    return new RoadListeners(
        labelsOf(each -> offersSignals() && each.contribution().usesSignals(each.settings())),
        labelsOf(each -> offersTraffic() && each.contribution().usesTraffic(each.settings())));
  }

  /** Each without a full stop. */
  List<Message> cautions() {
    List<Message> cautions = new ArrayList<>();
    if (previews() && takingPreview().isEmpty()) {
      cautions.add(
          Caution.curedBy(
              "preview changes nothing, since none of these controllers takes one. d3pc-adaptive and d3pc do",
              0,
              "preview"));
    }
    if (shares() && takingShares().isEmpty()) {
      cautions.add(
          Caution.curedBy(
              "sharing changes nothing without a controller that has scope=\"local\" and takes a preview, such as d3pc-adaptive",
              "none",
              "sharing"));
    }
    if (!previews() && has(Study::getPreviewError)) {
      cautions.add(
          Caution.curedBy("previewError changes nothing while preview is 0", 0, "previewError"));
    }
    addAboutRoad(cautions);
    if (!(previews() || shares() || hasSignalRange() || offersTraffic())
        && has(one -> one.getMessageDelay() + one.getMessageLoss())) {
      cautions.add(
          Caution.curedBy(
              "messageDelay and messageLoss change nothing without a preview, sharing, a signalRange or a trafficRange. For the sensors, use measurementDelay and dropouts",
              0,
              "messageDelay",
              "messageLoss"));
    }
    for (String label : labelsOf(ScopedMethod::isLocalAgainstItsScope)) {
      cautions.add(
          Caution.curedBy(
              label
                  + " drives whole trips, so each CAV gets a controller of its own, although its scope is central. Give it scope=\"local\"",
              "local",
              label + ".scope"));
    }
    return cautions;
  }

  /** The test at lights has one even if the study gives none. */
  private boolean hasSignalRange() {
    return offersSignals() || study.isLightsTest();
  }

  private void addAboutRoad(List<Message> cautions) {
    boolean mayHaveLights =
        !TrafficChoice.of(study).offers(Need.OWN_SIMULATOR)
            || !study.getRoad().getLights().isEmpty()
            || study.isLightsTest();
    if (offersSignals() && !mayHaveLights) {
      cautions.add(
          Caution.curedBy(
              "signalRange changes nothing, since this road has no lights", 0, "signalRange"));
    } else if (offersSignals() && listeners().signals().isEmpty()) {
      cautions.add(
          Caution.curedBy(
              "signalRange changes nothing, since none of these controllers listens to the lights. d3pc-road and glosa do",
              0,
              "signalRange"));
    }
    if (offersTraffic() && listeners().traffic().isEmpty()) {
      cautions.add(
          Caution.curedBy(
              "trafficRange changes nothing, since none of these controllers listens to the traffic ahead. d3pc-road and glosa do",
              0,
              "trafficRange"));
    }
    if (!hasSignalRange() && has(one -> one.getSignalError() + one.getQueueError())) {
      cautions.add(
          Caution.curedBy(
              "signalError and queueError change nothing while signalRange is 0",
              0,
              "signalError",
              "queueError"));
    }
    if (!offersTraffic() && has(Study::getTrafficError)) {
      cautions.add(
          Caution.curedBy(
              "trafficError changes nothing while trafficRange is 0", 0, "trafficError"));
    }
  }
}
