package org.ecoplatoon.api.reading;

import java.util.List;

/** Takes the table that a {@link DataReader} makes of a file. */
public interface Rows {
  /**
   * Names the columns, once and before the first row. The names say what they hold, and in which
   * unit. These are understood, among others:
   *
   * <ul>
   *   <li>{@code time_s} and {@code speed_mps} or {@code speed_kmh}, for a drive
   *   <li>{@code vehicle_id}, if there are several vehicles
   *   <li>{@code position_m} and {@code lane}, {@code x_m} and {@code y_m}, or {@code lat} and
   *       {@code lon}, with {@code length_m}, from which leaders and gaps follow
   *   <li>{@code gap_m} and {@code leader_speed_mps}, if the file gives those itself
   *   <li>{@code grade_pct} or {@code altitude_m}, for the road
   * </ul>
   */
  void columns(List<String> names);

  /**
   * Adds a row. Once EcoPlatoon has seen enough, this throws an unchecked exception, which the
   * reader must let pass.
   *
   * @param line where it stands in the file, from 1, for messages. Rows may share a line, but it
   *     never decreases
   * @param cells one for each column: a number, or text in which a number has a decimal point. A
   *     missing value is NaN or empty text
   */
  void add(long line, List<?> cells);

  /**
   * Tells the user of something that was left out or assumed, in a sentence without a full stop.
   */
  void warn(String warning);

  /**
   * What {@code profile} prints as the format, in place of the reader's name. It precedes the rows.
   */
  void describe(String format);
}
