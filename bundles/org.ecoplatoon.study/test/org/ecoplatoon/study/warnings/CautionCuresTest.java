package org.ecoplatoon.study.warnings;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.ecoplatoon.input.Message;
import org.ecoplatoon.model.file.Overrides;
import org.ecoplatoon.model.file.StudyDocument;
import org.ecoplatoon.model.file.StudyReader;
import org.ecoplatoon.model.file.StudyWriter;
import org.ecoplatoon.study.StudyPlan;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CautionCuresTest {
  private static List<Message> cautions(StudyPlan plan) {
    return plan.inputs().getFirst().warnings();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          no vehicle is automated | | <road length='500' flow='400'/>
          while road.flow is 0 | | <road length='500' arrivals='1' arrivalsUntil='9'/><platoon cavShare='1'/>
          after the end | | <road length='500' flow='400' arrivalsUntil='700'/><platoon cavShare='1'/>
          never drive | | <road length='500' arrivals='1 600'/><platoon cavShare='1'/>
          supervised | | <road length='500' flow='400' supervised='false'/><platoon cavShare='1'/>
          above 25 | | <road length='500' flow='400' speedLimit='30'/><platoon cavShare='1'><human/></platoon>
          becomes local | | <platoon cutIns='1'><cav/><human/></platoon>
          too little for one | | <platoon><cav/><human/><human/><mix vehicleType='sedan' share='0.01'/></platoon>
          is not given | | <platoon followers='10'><cav/><human/><mix vehicleType='sedan'/></platoon>
          reaches no CAV | | <platoon cavVehicleType='sedan'><cav vehicleType='truck'/></platoon>
          preview changes | preview='5' | <platoon><cav/></platoon>
          sharing changes | sharing='speeds' | <platoon><cav/></platoon>
          previewError | previewError='1' | <platoon><cav/></platoon>
          messageDelay | messageLoss='0.1' | <platoon><cav/></platoon>
          has no lights | signalRange='100' | <platoon><cav/></platoon>
          trafficRange changes | trafficRange='100' | <platoon><cav/></platoon>
          queueError | signalError='1' | <platoon><cav/></platoon>
          trafficError | trafficError='1' | <platoon><cav/></platoon>
          """)
  void theCureOfACautionRemovesIt(String words, String values, String body) {
    String text =
        "<study format='1' "
            + (values == null ? "" : values)
            + ">"
            + body
            + "<controller type='ovm-cruise'/></study>";
    var catalog =
        Trial.of("<platoon><cav/></platoon><controller type='acc'/>", "").plan().catalog();
    StudyDocument study = StudyReader.parse(text, Path.of("a.study"));
    List<Message> before = cautions(new StudyPlan(study, catalog));
    assertEquals(1, before.size(), before::toString);
    assertTrue(before.getFirst().toString().contains(words), before::toString);
    new Overrides(study, catalog).apply(before.getFirst().cures().getFirst());
    StudyDocument cured = StudyReader.parse(StudyWriter.toText(study.study()), study.file());
    assertEquals(List.of(), cautions(new StudyPlan(cured, catalog)));
  }
}
