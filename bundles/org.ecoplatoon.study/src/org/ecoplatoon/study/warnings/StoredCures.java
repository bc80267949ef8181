package org.ecoplatoon.study.warnings;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ecoplatoon.input.Cure;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Mention;
import org.ecoplatoon.input.Message;
import org.ecoplatoon.input.Wording;

/**
 * The cures of a warning in one cell of a table. Each is written as the query of a URL is, such as
 * "step=0.1&amp;noise=0", which every language can read. A blank stands between two of them.
 */
public final class StoredCures {
  private static final String WORD = "(?:[\\w.*+-]|%\\p{XDigit}{2})*+";
  private static final Pattern PAIR = Pattern.compile("(" + WORD + ")=(" + WORD + ")");

  private StoredCures() {}

  public static String write(List<Cure> cures) {
    return cures.stream().map(StoredCures::write).collect(Collectors.joining(" "));
  }

  private static String write(Cure cure) {
    return cure.settings().entrySet().stream()
        .map(each -> encode(each.getKey()) + "=" + encode(each.getValue()))
        .collect(Collectors.joining("&"));
  }

  private static String encode(String text) {
    // A spreadsheet would take a cell that starts with a sign for a formula.
    String encoded = URLEncoder.encode(text, StandardCharsets.UTF_8);
    return encoded.replaceFirst("^\\+", "%20").replaceFirst("^-(?![\\d.]+$)", "%2D");
  }

  /** Throws InputException, without a place, if {@link #write} did not write the cell. */
  static List<Cure> read(String cell) {
    List<Cure> cures = new ArrayList<>();
    for (String query : cell.isEmpty() ? new String[0] : cell.split(" ")) {
      Cure cure = Cure.NONE;
      for (String pair : query.split("&")) {
        var found = PAIR.matcher(pair);
        if (!found.matches()) {
          throw new InputException(
              "the cure ",
              Wording.quote(pair),
              " is not NAME=VALUE. Correct it, or empty its cell.");
        }
        cure = cure.and(Mention.setting(decode(found.group(1))), decode(found.group(2)));
      }
      cures.add(cure);
    }
    return cures;
  }

  private static String decode(String text) {
    return URLDecoder.decode(text, StandardCharsets.UTF_8);
  }

  /** Each cure takes the place of the options with which the terminal words it. */
  static Message restore(String explanation, List<Cure> cures) {
    Message message = Message.NONE;
    int end = 0;
    for (Cure cure : cures) {
      int start = explanation.indexOf(cure.toString(), end);
      if (start < 0) {
        message = message.implying(cure);
      } else {
        message = message.plus(explanation.substring(end, start), cure);
        end = start + cure.toString().length();
      }
    }
    return message.plus(explanation.substring(end));
  }
}
