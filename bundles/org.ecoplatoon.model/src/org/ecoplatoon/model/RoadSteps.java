package org.ecoplatoon.model;

import java.util.List;
import java.util.stream.DoubleStream;
import org.ecoplatoon.api.NumberParameter;
import org.ecoplatoon.model.study.LightSpec;
import org.ecoplatoon.model.study.RoadSpec;
import org.ecoplatoon.model.study.StudyElement;

/** The round values that a road's parts take when they are moved by hand. None breaks a rule. */
public record RoadSteps(RoadSpec road) {
  public static final String POSITION = "position";
  public static final String LENGTH = "length";
  public static final String OFFSET = "offset";
  public static final String GREEN = "green";
  public static final double KMH_PER_MS = 3.6;

  /** In m/s, which is 5 km/h. */
  private static final double SPEED_STEP = 5 / KMH_PER_MS;

  public static double valueOf(StudyElement part, String attribute) {
    return (Double) part.eGet(EcoreDeclarations.attribute(part.eClass(), attribute).orElseThrow());
  }

  /** In the attribute's unit. A longer road has longer steps. */
  public double step(String attribute) {
    double length = road.getLength();
    return switch (attribute) {
      case POSITION, LENGTH -> length < 100 ? 1 : length < 4000 ? 10 : length < 20_000 ? 50 : 100;
      case OFFSET, GREEN -> 1;
      default -> SPEED_STEP;
    };
  }

  /**
   * The allowed step that is nearest to the wanted value, or the present value if there is none. A
   * light or a limit may pass others, and goes beside one that stands on that step.
   */
  public double nearest(StudyElement part, String attribute, double wanted) {
    double now = valueOf(part, attribute);
    double step = step(attribute);
    double round = step * Math.rint(wanted / step);
    if (part instanceof LightSpec light && attribute.equals(OFFSET)) {
      double cycle = light.getCycle();
      return cycle > 0 ? hundredths(round - cycle * Math.floor(round / cycle)) : now;
    }
    var range =
        (NumberParameter)
            EcoreDeclarations.parameter(
                    EcoreDeclarations.attribute(part.eClass(), attribute).orElseThrow())
                .orElseThrow();
    double least = attribute.equals(LENGTH) ? step * (Math.floor(farthest() / step) + 1) : step;
    double most = Math.min(step * Math.floor(range.max() / step), most(part, attribute));
    if (least > most) {
      return now;
    }
    double value = hundredths(Math.clamp(round, least, most));
    if (!attribute.equals(POSITION)) {
      return value;
    }
    double onwards = Math.copySign(step, wanted == value ? value - now : wanted - value);
    return DoubleStream.of(onwards, -onwards)
        .flatMap(
            hop -> DoubleStream.iterate(value, at -> at >= least && at <= most, at -> at + hop))
        .filter(at -> isFree(part, at))
        .findFirst()
        .orElse(now);
  }

  private double most(StudyElement part, String attribute) {
    if (part instanceof LightSpec light && attribute.equals(GREEN)) {
      return light.getCycle() - light.getYellow();
    }
    double step = step(attribute);
    return attribute.equals(POSITION)
        ? step * (Math.ceil(road.getLength() / step) - 1)
        : Double.POSITIVE_INFINITY;
  }

  /** In m, the position of the last light or limit; 0 if there is none. */
  public double farthest() {
    return DoubleStream.concat(positions(road.getLights()), positions(road.getLimits()))
        .max()
        .orElse(0);
  }

  /**
   * In whole m, halfway along the last of the longest stretches between the likes of a new part.
   */
  public double roomiest(StudyElement part) {
    double length = road.getLength();
    double[] ends =
        DoubleStream.concat(
                positions(likesOf(part)).filter(each -> each < length), DoubleStream.of(0, length))
            .sorted()
            .toArray();
    int longest = 1;
    for (int i = 2; i < ends.length; i++) {
      longest = ends[i] - ends[i - 1] >= ends[longest] - ends[longest - 1] ? i : longest;
    }
    return Math.rint((ends[longest - 1] + ends[longest]) / 2);
  }

  private boolean isFree(StudyElement part, double position) {
    return likesOf(part).stream()
        .noneMatch(other -> other != part && valueOf(other, POSITION) == position);
  }

  private List<? extends StudyElement> likesOf(StudyElement part) {
    return part instanceof LightSpec ? road.getLights() : road.getLimits();
  }

  private static DoubleStream positions(List<? extends StudyElement> parts) {
    return parts.stream().mapToDouble(part -> valueOf(part, POSITION));
  }

  private static double hundredths(double value) {
    return Math.round(100 * value) / 100.0;
  }
}
