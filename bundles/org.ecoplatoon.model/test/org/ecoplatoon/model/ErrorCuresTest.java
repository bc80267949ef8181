package org.ecoplatoon.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import org.ecoplatoon.fixtures.StudyDocuments;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Message;
import org.ecoplatoon.model.file.Overrides;
import org.ecoplatoon.model.file.StudyDocument;
import org.ecoplatoon.model.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ErrorCuresTest {
  private static final String D3PC = "<controller type='d3pc'/>";

  private static Message refusalOf(StudyDocument document) {
    return assertThrows(InputException.class, () -> document.requireValid(StudyDocuments.CATALOG))
        .message();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
"""
<platoon><cav/><human headway='1,2'/></platoon> | | hdv1 | headway | 1.2
<platoon><cav/><human desiredSpeed='90 km/h'/></platoon> | | hdv1 | desiredSpeed | 25
<platoon><cav/><human model='imd'/></platoon> | | hdv1 | model | idm
<leader profile='constnat'/><platoon><cav/></platoon> | | leader | profile | constant
<platoon followers='1'><cav/><human/></platoon> | | platoon | followers | 2
<platoon ringLength='5'><cav/><human/></platoon> | | platoon | ringLength | 12
<platoon ringLength='100'><cav/></platoon> | 3 | study | preview | 0
<platoon><cav/></platoon> | 0.01 | study | preview | 0.1
<platoon><cav/></platoon><collection samples='20'/> | | collection | samples |
""")
  void applyingTheCureRemovesTheError(
      String body, String preview, String element, String attribute, String value) {
    StudyDocument document = StudyDocuments.parse(body + D3PC);
    document.study().setPreview(preview == null ? 0 : Double.parseDouble(preview));
    Message refusal = refusalOf(document);

    assertEquals(document.file().toString(), refusal.place().file());
    assertEquals(
        element + " " + attribute, refusal.place().element() + " " + refusal.place().attribute());
    if (value != null) {
      String path = element.equals("study") ? attribute : element + "." + attribute;
      assertEquals(Map.of(path, value), refusal.cures().getFirst().settings());
    }
    new Overrides(document, StudyDocuments.CATALOG).apply(refusal.cures().getFirst());
    assertEquals(List.of(), document.problems(StudyDocuments.CATALOG));
  }

  @Test
  void aValueThatCanMeanTwoThingsHasNoCure() {
    StudyDocument document =
        StudyDocuments.parse("<platoon><cav/><human headway='1,500'/></platoon>" + D3PC);

    assertEquals(List.of(), refusalOf(document).cures());
  }

  @Test
  void everyPartOfAStudyCanBeNamedInAnyCase() {
    Study study = StudyDocuments.parse("<platoon><cav/></platoon>" + D3PC).study();

    for (String path : List.of("Guard.margin", "Measure.from", "SUMO.cavShare", "Study.step")) {
      assertEquals(1, ParameterPath.resolve(study, StudyDocuments.CATALOG, path).elements().size());
    }
  }

  @Test
  void aControllerKeepsALabelThatALaterPartAlsoHas() {
    StudyDocument document =
        StudyDocuments.parse("<platoon><cav/></platoon><controller type='d3pc' label='Measure'/>");

    assertEquals(List.of(), document.problems(StudyDocuments.CATALOG));
    assertEquals(
        document.study().getControllers(),
        ParameterPath.resolve(document.study(), StudyDocuments.CATALOG, "Measure.horizon")
            .elements());
  }
}
