package org.ecoplatoon.data.layouts;

import java.util.List;
import org.ecoplatoon.data.ReadOptions;
import org.ecoplatoon.data.columns.SpeedAndGapReader;
import org.ecoplatoon.data.table.Table;

/** The known kinds of trajectory set. */
public final class Layouts {
  /** The first that fits a table reads it. */
  private static final List<SetLayout> LAYOUTS =
      List.of(
          new NgsimLayout(),
          new OpenAccLayout(),
          ListedLayout.HIGH_D,
          ListedLayout.EXI_D,
          ListedLayout.INTERACTION,
          new UltraAvLayout(),
          new FcdLayout(),
          new VissimLayout(),
          ListedLayout.GPX,
          new MotionLayout(),
          new PositionsLayout(),
          new PlainLayout());

  private Layouts() {}

  /**
   * Whether a table can only be read as a set, because its rows mean more than plain columns of
   * speeds and gaps do.
   */
  public static boolean areNeededFor(Table table, ReadOptions options, boolean withPairs) {
    SetLayout layout =
        of(
            new SetLayout.Input(
                table,
                options,
                withPairs,
                new SpeedAndGapReader(table),
                note -> {},
                warning -> {}));
    return !(layout instanceof PlainLayout || layout instanceof OpenAccLayout);
  }

  public static SetLayout of(SetLayout.Input input) {
    return LAYOUTS.stream().filter(layout -> layout.fits(input)).findFirst().orElseThrow();
  }
}
