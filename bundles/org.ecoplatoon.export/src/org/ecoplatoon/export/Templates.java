package org.ecoplatoon.export;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The files that this bundle carries, with one prefix in place of "eco" in their names. */
record Templates(String prefix) {
  private static final Pattern NAME = Pattern.compile("(?<=^|\\W|-D)(eco|ECO)_");
  private static final Pattern GAP = Pattern.compile("@([A-Z_]+)@|#include \"(\\w+\\.(?:inc|c))\"");

  String read(String name) {
    return fill(name, Map.of());
  }

  /**
   * Puts text in place of each {@code @KEY@}, and of each include of a file that is a key. That
   * text is not searched again, so a user's label can pass for neither a name nor a key.
   */
  String fill(String name, Map<String, String> parts) {
    try (InputStream resource = Templates.class.getResourceAsStream("/templates/" + name)) {
      Matcher gaps =
          GAP.matcher(rename(new String(resource.readAllBytes(), StandardCharsets.UTF_8)));
      var filled = new StringBuilder();
      while (gaps.find()) {
        String key = Objects.requireNonNullElse(gaps.group(1), gaps.group(2));
        gaps.appendReplacement(filled, "");
        filled.append(Objects.requireNonNull(parts.get(key), key).stripTrailing());
      }
      return gaps.appendTail(filled).toString();
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  String rename(String text) {
    return NAME.matcher(text)
        .replaceAll(
            name -> ("eco".equals(name.group(1)) ? prefix : prefix.toUpperCase(Locale.ROOT)) + "_");
  }
}
