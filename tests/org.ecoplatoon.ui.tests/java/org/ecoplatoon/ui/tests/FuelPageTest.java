package org.ecoplatoon.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;

class FuelPageTest extends WindowFixture {
  /** At 20 m/s, the reference rates are 0.8431 g/s for the sedan and 4.4289 for the truck. */
  @Test
  void aMixedFleetShowsEachFuelAndEachFurtherModel() throws Exception {
    open(
        """
        <study format="1">
          <leader profile="constant" speed="20" duration="10"/>
          <platoon start="human"><cav vehicleType="sedan"/><human vehicleType="truck"/></platoon>
          <controller type="all-human"/>
          <score vehicleType="sedan"/>
        </study>
        """);
    command("org.ecoplatoon.ui.run");
    awaitText("notes", "The total energy adds up petrol and diesel");
    tab("Fuel and CO\u2082");
    assertEquals("26.49", firstValue("truck"));
    tab("Further Models");
    assertEquals("5.68", firstValue("sedan, petrol, L/100 km"));
  }

  private static String firstValue(String row) {
    return Arrays.stream(find("figures", Table.class).getItems())
        .filter(item -> item.getText().strip().equals(row))
        .findFirst()
        .orElseThrow()
        .getText(1);
  }
}
