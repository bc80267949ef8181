package org.ecoplatoon.study;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ecoplatoon.data.ReadOptions;
import org.ecoplatoon.model.EcoreDeclarations;
import org.ecoplatoon.model.study.StudyPackage;
import org.junit.jupiter.api.Test;

class ReadingOptionTest {
  @Test
  void everyAttributeThatSaysHowALeaderIsReadIsOffered() {
    assertEquals(
        EcoreDeclarations.attributes(StudyPackage.Literals.LEADER_SPEC).stream()
            .filter(attribute -> !EcoreDeclarations.description(attribute).isEmpty())
            .map(attribute -> attribute.getName())
            .collect(Collectors.toSet()),
        ReadingOption.OF_SPEEDS.stream().map(ReadingOption::name).collect(Collectors.toSet()));
  }

  @Test
  void aDefaultIsLeftToTheFileButStillOverridesAStudy() {
    Map<String, String> given =
        Map.of("smooth", "0.0", "gaps", "refuse", "speedUnit", "stated", "vehicle", "0", "to", "5");
    ReadOptions options = ReadingOption.toReadOptions(given);
    assertEquals(given, options.values());
    assertEquals(
        List.of("to", "vehicle"), given.keySet().stream().filter(options::has).sorted().toList());
  }
}
