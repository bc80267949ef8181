package org.ecoplatoon.data.format;

import java.util.List;

/** Rows whose columns the format knows. Every row is data. */
public abstract non-sealed class RecordSource extends RowSource {
  RecordSource(String origin, Places places) {
    super(origin, places);
  }

  /**
   * One for each column, with its unit if that is known; none if the columns have no names. It is
   * asked after the first rows.
   */
  public abstract List<String> names();

  /** Numbers have a decimal point and no grouping. A missing value is empty. */
  public abstract List<String> cells();
}
