package org.ecoplatoon.charts.plot;

/** Going. */
public final class Legend {
  public static final int ROW_HEIGHT = 20;

  private Legend() {}
}
