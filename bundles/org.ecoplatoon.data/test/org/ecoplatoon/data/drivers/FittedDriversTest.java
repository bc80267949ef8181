package org.ecoplatoon.data.drivers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ecoplatoon.data.Registry;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Message;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(Registry.class)
class FittedDriversTest {
  private Path folder = Path.of("");

  @BeforeEach
  void useFolder(@TempDir Path temporary) {
    folder = temporary;
  }

  private Path table(String text) throws IOException {
    return Files.writeString(folder.resolve("calibration.csv"), text);
  }

  @Test
  void aFolderGivesItsModelAndEveryValue() throws IOException {
    table(
        """
        driver,headway_s,gap_rmse_m,alpha_per_s,beta_per_s,duration_s,at_bound
        '=a,,0.5,0.6000,0.9000,40.0,0
        7,,,,,40.0,0
        8,,0.5,0.3000,0.0000,40.0,1
        """);
    Files.writeString(
        folder.resolve("calibration.json"),
        "{\"model\": \"ovm\", \"fixed\": {\"maxSpeed\": \"25\"}}");
    FittedDrivers read = FittedDrivers.read(folder);
    assertEquals(Optional.of("ovm"), read.model());
    assertEquals(List.of("alpha", "beta"), read.parameters());
    assertEquals(
        List.of("=a", "8"), read.drivers().stream().map(FittedDrivers.Driver::name).toList());
    assertEquals(
        Map.of("maxSpeed", "25", "alpha", "0.6", "beta", "0.9"),
        read.settingsOf(read.drivers().getFirst()));
    assertEquals(
        List.of(Message.of("left out 1 driver (7), for lack of a fitted value")), read.leftOut());
    assertEquals(Set.of(FitWarning.AT_BOUND), read.drivers().getLast().warnings());
  }

  @Test
  void aPoorFitOfTheFirstReleaseIsNotDrawnInSilence() throws IOException {
    Path file =
        table(
            "driver,headway_s,gap_rmse_m,duration_s,at_bound\n1,0.5100,20.6,120.0,0\n2,1.2000,0.4,120.0,0\n");
    DriverValues headways = DriverValues.read(file, "headway");
    assertEquals(List.of(0.51, 1.2), headways.values());
    assertEquals(List.of(), headways.warningsAbout(List.of("1.2")));
    assertTrue(
        headways
            .warningsAbout(List.of("0.51", "1.2"))
            .getFirst()
            .toString()
            .contains("1 driver (1) marked poor-fit"));
    assertEquals(
        headways.warningsAbout(List.of("0.51")),
        FittedDrivers.warningsAbout(FittedDrivers.read(file).drivers()));
  }

  @Test
  void aTableThatASpreadsheetSavedKeepsItsWarnings() throws IOException {
    FittedDrivers read =
        FittedDrivers.read(
            table(
                "driver;headway (s);gap_rmse_m;warnings\r\nAnn;1,5;3,5;poor-fit top-speed\r\nBo;2;0,1;\r\n"));
    assertEquals(Optional.empty(), read.model());
    assertEquals(
        List.of(
            new FittedDrivers.Driver(
                "Ann", Map.of("headway", "1.5"), Set.of(FitWarning.POOR_FIT, FitWarning.TOP_SPEED)),
            new FittedDrivers.Driver("Bo", Map.of("headway", "2"), Set.of())),
        read.drivers());
  }

  @Test
  void aParameterWithTwoColumnsIsRefused() throws IOException {
    Path file = table("driver,headway_s,headway\n1,1.5,2\n");
    assertTrue(
        String.valueOf(
                assertThrows(InputException.class, () -> FittedDrivers.read(file)).getMessage())
            .contains("two columns"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"desiredSpeed_mph", "desiredSpeed (km/h)", "desiredSpeed [ft/s]"})
  void aSpeedInAnotherUnitIsNotTakenForMetresPerSecond(String column) throws IOException {
    Path file = table("driver,headway_s," + column + "\n1,1.5,65\n2,1.7,60\n");
    assertTrue(
        assertThrows(InputException.class, () -> FittedDrivers.read(file))
            .getMessage()
            .contains(column));
    assertThrows(InputException.class, () -> DriverValues.read(file, "desiredSpeed"));
    assertEquals(List.of(1.5, 1.7), DriverValues.read(file, "headway").values());
  }

  @Test
  void aColumnWithUnitsInItsCellsIsNotDroppedInSilence() throws IOException {
    Path file = table("driver,headway_s,desiredSpeed\n1,1.5,36 m/s\n2,1.7,30 m/s\n");
    assertTrue(
        assertThrows(InputException.class, () -> FittedDrivers.read(file))
            .getMessage()
            .contains("36 m/s"));
  }
}
