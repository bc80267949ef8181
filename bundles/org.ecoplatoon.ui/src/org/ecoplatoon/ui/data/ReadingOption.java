package org.ecoplatoon.ui.data;

import java.util.stream.Stream;

/** A reading option with a dialog's own label. */
public record ReadingOption(String name, String label) {
  public static ReadingOption named(String name) {
    return new ReadingOption(name, new ReadingOption(name, "").declared().label());
  }

  org.ecoplatoon.study.ReadingOption declared() {
    return Stream.concat(
            org.ecoplatoon.study.ReadingOption.OF_SPEEDS.stream(),
            org.ecoplatoon.study.ReadingOption.OF_DRIVERS.stream())
        .filter(each -> each.name().equals(name))
        .findFirst()
        .map(
            each ->
                label.isEmpty()
                    ? each
                    : new org.ecoplatoon.study.ReadingOption(each.parameter(), label))
        .orElseThrow();
  }

  public String flag() {
    return declared().flag();
  }

  public String value(String typed) {
    return ReadingFields.value(declared(), typed);
  }
}
