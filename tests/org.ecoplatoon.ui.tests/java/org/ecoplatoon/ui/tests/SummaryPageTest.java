package org.ecoplatoon.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;

class SummaryPageTest extends WindowFixture {
  @Test
  void warningsAreMarkedAtOnceAndExplainedInTheDetails() throws Exception {
    open(
        SMALL.replace(
            "<leader duration=\"40\"/>", "<leader profile='constant' speed='29' duration='200'/>"));
    command("org.ecoplatoon.ui.run");
    assertTrue(find("figures", Table.class).getItem(0).getText(1).endsWith("!"));
    awaitText("finding", "No comparison is sound");
    awaitText("warnings", "! leader-too-fast (");
    assertEquals(
        List.of(
            "Summary",
            "Trajectories",
            "Why",
            "Compare",
            "Energy",
            "Fuel and CO\u2082",
            "Charts",
            "Runs"),
        Arrays.stream(find("tabs", CTabFolder.class).getItems())
            .map(tab -> tab.getText().strip())
            .toList());

    assertEquals(0, named("causes").count());
    click("Show Details");
    awaitText("causes", "Followers fall behind");
    click("Show Details");
    assertEquals(0, named("all figures").count());
  }
}
