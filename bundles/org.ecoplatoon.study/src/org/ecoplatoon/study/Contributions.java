package org.ecoplatoon.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.ecoplatoon.api.CarFollowingModel;
import org.ecoplatoon.api.Contribution;
import org.ecoplatoon.api.ControlMethod;
import org.ecoplatoon.api.EnergyModel;
import org.ecoplatoon.api.Parameter;
import org.ecoplatoon.api.SetupException;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.model.Catalog;
import org.ecoplatoon.model.Declarations;
import org.ecoplatoon.model.Kind;
import org.ecoplatoon.simulation.leader.ConstantLeader;
import org.ecoplatoon.simulation.leader.EmergencyBrakeLeader;
import org.ecoplatoon.simulation.leader.LeaderGenerator;
import org.ecoplatoon.simulation.leader.SineLeader;
import org.ecoplatoon.simulation.leader.StopAndGoLeader;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** Finds what bundles contribute through the extension points. */
public final class Contributions {
  private static final Pattern ID = Pattern.compile("[A-Za-z][\\w.+-]*");
  private static final Pattern PARAMETER_NAME = Pattern.compile("[A-Za-z][A-Za-z0-9]*");

  private final List<Catalog.Entry> entries = new ArrayList<>();
  private final List<String> faults = new ArrayList<>();

  private Contributions() {}

  /** One that cannot be loaded is left out, and named among the catalog's faults. */
  public static Catalog load() {
    var found = new Contributions();
    found.addAll(Kind.CONTROLLER, "controllers", ControlMethod.class);
    found.addAll(Kind.CAR_FOLLOWING, "carFollowing", CarFollowingModel.class);
    found.addAll(Kind.ENERGY, "energyModels", EnergyModel.class);
    found.addLeader("constant", "Constant speed", new ConstantLeader());
    found.addLeader("sine", "Sine wave", new SineLeader());
    found.addLeader("emergency-brake", "Emergency brake", new EmergencyBrakeLeader());
    found.addLeader("stop-and-go", "Synthetic stop-and-go traffic", new StopAndGoLeader());
    return new Catalog(found.entries, found.faults);
  }

  public static String productVersion() {
    return FrameworkUtil.getBundle(Contributions.class).getVersion().toString();
  }

  private void addLeader(String id, String name, LeaderGenerator generator) {
    Bundle bundle = FrameworkUtil.getBundle(generator.getClass());
    add(Kind.LEADER, id, name, bundle, generator);
  }

  private void addAll(Kind kind, String point, Class<? extends Contribution> type) {
    IConfigurationElement[] elements =
        Platform.getExtensionRegistry().getConfigurationElementsFor("org.ecoplatoon.api", point);
    // In the order of installation, so that a plug-in cannot take the id of a built-in.
    Arrays.sort(elements, Comparator.comparingLong(element -> bundleOf(element).getBundleId()));
    for (IConfigurationElement element : elements) {
      String id = Objects.toString(element.getAttribute("id"), "");
      Bundle bundle = bundleOf(element);
      try {
        Object created = element.createExecutableExtension("class");
        if (!type.isInstance(created)) {
          throw new SetupException("its class does not implement " + type.getName());
        }
        add(
            kind,
            id,
            Objects.toString(element.getAttribute("name"), id),
            bundle,
            type.cast(created));
      } catch (CoreException | RuntimeException | LinkageError fault) {
        Throwable cause = fault.getCause();
        faults.add(
            "the "
                + kind.noun()
                + " "
                + Wording.quote(id)
                + " of "
                + bundle.getSymbolicName()
                + " was left out: "
                + (fault instanceof SetupException
                    ? fault.getMessage()
                    : cause == null ? fault : cause));
      }
    }
  }

  private static Bundle bundleOf(IConfigurationElement element) {
    return Platform.getBundle(element.getContributor().getName());
  }

  private void add(Kind kind, String id, String name, Bundle bundle, Contribution contribution) {
    if (!ID.matcher(id).matches()) {
      throw new SetupException("an id must start with a letter, and hold no blanks or commas");
    }
    for (Catalog.Entry other : entries) {
      if (other.kind() == kind && other.id().equals(id)) {
        throw new SetupException(other.bundle() + " already has that id");
      }
    }
    Set<String> taken = new HashSet<>();
    Declarations.attributes(kind.selector().getEContainingClass())
        .forEach(attribute -> taken.add(attribute.getName()));
    for (Parameter parameter : contribution.parameters()) {
      if (!PARAMETER_NAME.matcher(parameter.name()).matches() || !taken.add(parameter.name())) {
        throw new SetupException(
            "the parameter name "
                + Wording.quote(parameter.name())
                + " is taken, or is not made of letters and digits");
      }
    }
    String version = bundle.getVersion().toString();
    entries.add(new Catalog.Entry(kind, id, name, bundle.getSymbolicName(), version, contribution));
  }
}
