package org.ecoplatoon.control.external;

import java.io.File;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SequencedMap;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.ecoplatoon.api.EnergyModel;
import org.ecoplatoon.api.EnergyUnit;
import org.ecoplatoon.api.FileParameter;
import org.ecoplatoon.api.Fuel;
import org.ecoplatoon.api.Parameter;
import org.ecoplatoon.api.PowerMap;
import org.ecoplatoon.api.Settings;
import org.ecoplatoon.control.external.KeptProcess.Message;
import org.ecoplatoon.control.external.trace.TracedFunction;

/**
 * An energy model that is a Python class. Runs with the same settings share what has been traced of
 * its methods, so most of them never ask Python.
 */
public final class PythonEnergy extends KeptClass implements EnergyModel {
  private static final char START = 'S';
  private static final char CALL = 'C';
  private static final char TRACE = 'T';
  private static final int KEPT_MODELS = 32;

  private final ThreadLocal<double[]> registers = TracedFunction.newRegisters();

  /** By their settings, with the last one used at the end. */
  private final SequencedMap<String, Model> models = new LinkedHashMap<>();

  private final Set<String> warnedOf = ConcurrentHashMap.newKeySet();

  private EnergyUnit unit = EnergyUnit.KILOJOULE;
  private String fuel = "";
  private boolean choosesFuel;
  private OptionalDouble joulesPerLitre = OptionalDouble.empty();
  private boolean takesGrade;
  private boolean coversGrade;
  private boolean needsSmoothing;
  private boolean limitsAcceleration;

  /** The class with one set of values, and what it printed when it was started. */
  private record Model(String printed, TracedFunction power, TracedFunction maxAcceleration) {}

  @Override
  void read(PythonDeclaration declared) {
    unit = new EnergyUnit(declared.text("unit"), declared.number("joulesPerUnit"));
    fuel = declared.text("fuel");
    choosesFuel = declared.flag("choosesFuel");
    if (!declared.text("joulesPerLitre").isEmpty()) {
      joulesPerLitre = OptionalDouble.of(declared.number("joulesPerLitre"));
    }
    takesGrade = declared.flag("takesGrade");
    coversGrade = declared.flag("coversGrade");
    needsSmoothing = declared.flag("needsSmoothing");
    limitsAcceleration = declared.flag("limitsAcceleration");
  }

  @Override
  public EnergyUnit unit() {
    return unit;
  }

  @Override
  public Optional<Fuel> fuel(Settings settings) {
    return switch (choosesFuel ? settings.asText().getOrDefault("fuel", "") : fuel) {
      case "petrol" -> Optional.of(withOwnLitre(Fuel.PETROL));
      case "diesel" -> Optional.of(withOwnLitre(Fuel.DIESEL));
      case "electricity" -> Optional.of(Fuel.ELECTRICITY);
      default -> Optional.empty();
    };
  }

  private Fuel withOwnLitre(Fuel usual) {
    return new Fuel(usual.kind(), joulesPerLitre.orElse(usual.joulesPerUnit()));
  }

  @Override
  public boolean coversGrade() {
    return coversGrade;
  }

  @Override
  public PowerMap create(Settings settings) {
    Model model = modelFor(String.join(" ", values(settings)) + versionsOfFiles(settings));
    System.err.print(model.printed());
    noteSoftware();
    return new TracedMap(model);
  }

  /** A file may be edited between two runs in the workbench. */
  private String versionsOfFiles(Settings settings) {
    var versions = new StringBuilder();
    for (Parameter each : parameters()) {
      if (each instanceof FileParameter named) {
        File file = settings.get(named).toFile();
        versions.append(" version=" + file.length() + "," + file.lastModified());
      }
    }
    return versions.toString();
  }

  private Model modelFor(String values) {
    synchronized (models) {
      if (models.containsKey(values)) {
        models.putLast(values, models.get(values));
        return models.get(values);
      }
    }
    // Outside the lock, since the class may hang.
    var model =
        new Model(
            ask(new Message(START, values)).text(),
            traced("power", takesGrade ? 3 : 2, values),
            traced("max_acceleration", 2, values));
    synchronized (models) {
      models.put(values, model);
      if (models.size() > KEPT_MODELS) {
        models.pollFirstEntry();
      }
    }
    return model;
  }

  private TracedFunction traced(String method, int arguments, String values) {
    var python =
        new TracedFunction.Python() {
          private Message answer(char kind, double... motion) {
            return ask(new Message(kind, method + " " + values, Arrays.copyOf(motion, arguments)));
          }

          @Override
          public double call(double first, double second, double third) {
            return answer(CALL, first, second, third).numbers()[0];
          }

          @Override
          public TracedFunction.Trace trace(double first, double second, double third) {
            Message answer = answer(TRACE, first, second, third);
            List<String> lines = List.of(answer.text().split("\n"));
            return new TracedFunction.Trace(
                answer.numbers()[0], lines.getFirst(), lines.subList(1, lines.size()));
          }
        };
    return new TracedFunction(command().getLast() + "." + method, python, registers);
  }

  /** What a run's own threads print goes to its log, where nobody looks while it is slow. */
  private static void warnOutsideRun(String notice) {
    Thread.ofPlatform()
        .inheritInheritableThreadLocals(false)
        .daemon(false)
        .start(() -> System.err.println("warning: " + notice));
  }

  /** One run's map. It says once in that run's log what keeps it slow. */
  private final class TracedMap implements PowerMap, Consumer<String> {
    private final Model model;
    private final Set<String> told = ConcurrentHashMap.newKeySet();

    TracedMap(Model model) {
      this.model = model;
    }

    @Override
    public void accept(String obstacle) {
      if (!obstacle.isEmpty() && told.add(obstacle)) {
        String notice =
            obstacle
                + " So Python is called for each value, which is exact but slow. See docs/python.md.";
        System.err.println(notice);
        if (warnedOf.add(obstacle)) {
          warnOutsideRun(notice);
        }
      }
    }

    @Override
    public double power(double speed, double acceleration) {
      return model.power().at(speed, acceleration, 0, this);
    }

    @Override
    public double powerOnGrade(double speed, double acceleration, double grade) {
      return takesGrade
          ? model.power().at(speed, acceleration, grade, this)
          : PowerMap.super.powerOnGrade(speed, acceleration, grade);
    }

    @Override
    public double maxAcceleration(double speed, double grade) {
      return limitsAcceleration
          ? model.maxAcceleration().at(speed, grade, 0, this)
          : Double.POSITIVE_INFINITY;
    }

    @Override
    public boolean needsSmoothing() {
      return needsSmoothing;
    }
  }
}
