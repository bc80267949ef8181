package org.ecoplatoon.model;

import java.util.Collection;
import java.util.List;
import org.ecoplatoon.api.Parameter;
import org.ecoplatoon.input.Cure;
import org.ecoplatoon.input.Mention;
import org.ecoplatoon.input.Message;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.model.study.StudyElement;

/**
 * Something wrong with a study.
 *
 * @param attribute the value at fault, or empty for the whole element
 */
public record Problem(StudyElement element, String attribute, Message message) {
  /** From the pieces that {@link Message#of} takes. */
  public Problem(StudyElement element, String attribute, Object... pieces) {
    this(element, attribute, Message.of(pieces));
  }

  /** The one wording for a value that is not allowed. */
  public static String notAllowed(String path, String text, Parameter parameter) {
    return path
        + " is "
        + Wording.quote(text)
        + ", but must be "
        + parameter.allowed()
        + "."
        + Spelling.advice(text, parameter);
  }

  /** The same for an option or a setting. If only its spelling is at fault, it has a cure. */
  public static Message notAllowed(Mention what, String text, Parameter parameter) {
    Message message = Message.of(what, notAllowed("", text, parameter));
    return Spelling.plain(text, parameter)
        .flatMap(parameter::normalise)
        .map(value -> message.implying(Cure.of(what, value)))
        .orElse(message);
  }

  /** The one wording for a name that an element does not have. */
  public static String unknown(StudyElement element, String name, Collection<String> known) {
    return Elements.name(element)
        + " has no parameter "
        + Wording.quote(name)
        + ". "
        + Wording.suggest(name, known);
  }

  /** The one wording for an id that no contribution has. */
  public static Message notInstalled(ContributionKind kind, String id, Catalog catalog) {
    String cause =
        id.isEmpty()
            ? "a " + kind.noun() + " needs a " + kind.selector().getName() + ". "
            : "no " + kind.noun() + " " + Wording.quote(id) + " is installed. ";
    List<String> known = catalog.ids(kind);
    return known.isEmpty()
        ? Message.of(
            cause,
            "Install the plug-in that has it",
            Message.ifOffered(", or name its folder with ", Mention.option("plugins")),
            ".")
        : Message.of(cause, Wording.suggest(id, known));
  }
}
