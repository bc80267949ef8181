package org.ecoplatoon.input;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class MessageTest {
  private static final Mention.Option UNIT = Mention.option("speedUnit");
  private static final Cure CURE = Cure.of(Mention.setting("step"), "0.1").and(UNIT, "kmh");
  private static final Vocabulary WITHOUT_OPTIONS =
      new Vocabulary() {
        @Override
        public boolean offers(Mention mention) {
          return mention instanceof Mention.Setting;
        }
      };

  @Test
  void theTerminalGetsFlags() {
    var fault = InputException.at("a.csv", 3, "Give ", UNIT.inStudyAs("speedUnit"), ", or ", CURE);

    assertEquals(
        "a.csv:3: Give --speed-unit (in a study: speedUnit), or --set step=0.1 --speed-unit kmh",
        fault.getMessage());
  }

  @Test
  void wrappingKeepsThePlaceAndTheValues() {
    Message inner = Message.of("Try ", CURE, ".").at("a.csv", 3).about("leader", "file");

    Message longer = new InputException(inner, " Or not.").message();
    Message placed = inner.in("b.study");

    assertEquals(new Place("a.csv", 3, "leader", "file"), longer.place());
    assertEquals(List.of(Mention.setting("step"), UNIT), longer.mentions());
    assertEquals("b.study: a.csv:3: Try --set step=0.1 --speed-unit kmh.", placed.toString());
    assertEquals(Map.of("step", "0.1"), placed.cures().getFirst().settings());
  }

  @Test
  void adviceIsLeftOutWhereItCannotBeFollowed() {
    Message message =
        Message.of("Too slow.", Message.ifOffered(" Raise ", Mention.option("timeout"), "."));

    assertEquals("Too slow. Raise --timeout.", message.toString());
    assertEquals("Too slow.", message.worded(WITHOUT_OPTIONS));
  }

  @Test
  void neitherTextNorAnExampleIsACure() {
    Message message = Message.of("--set step=1 ", Message.example(CURE)).implying(Cure.NONE);

    assertEquals(List.of(), message.cures());
  }

  @Test
  void anExceptionThatOnlyPassesBadInputOnKeepsItsValues() {
    var input = new InputException("Try ", CURE);

    assertEquals(
        input.message(),
        InputException.messageOf(new IllegalStateException(input.getMessage(), input)));
    assertEquals(
        Message.of("other"), InputException.messageOf(new IllegalStateException("other", input)));
  }
}
