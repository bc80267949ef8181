package org.ecoplatoon.architecture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.library.cycle_detection.CycleDetector;
import com.tngtech.archunit.library.cycle_detection.Edge;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Who may use whom. */
class DependencyTest {
  /** Each may use only those before it. */
  private static final List<String> ORDER =
      List.of(
          "api",
          "input",
          "model",
          "model.edit",
          "numerics",
          "simulation",
          "data",
          "carfollowing",
          "energy",
          "leaders",
          "control.classic",
          "control.predictive",
          "control.external",
          "sumo",
          "study",
          "results",
          "analysis",
          "export",
          "charts",
          "report",
          "tasks",
          "cli",
          "ui");

  private static final Set<String> API = Set.of("api", "numerics");
  private static final Set<String> FRAMEWORK_FREE = Set.of("api", "numerics", "simulation");
  private static final String CONTRIBUTIONS = "carfollowing|energy|leaders|control\\..*";
  private static final String WIDGETS = "org\\.eclipse\\.(swt|swtchart|jface|ui|e4)(\\..*)?";

  /** The null annotations are gone at run time. */
  private static final String FRAMEWORKS = "org\\.(osgi|eclipse)\\.(?!jdt\\.annotation$).*";

  private static List<Bundle> bundles;
  private static Map<String, Bundle> owners;

  private record Link(String from, String to, Use example) implements Edge<String> {
    @Override
    public String getOrigin() {
      return from;
    }

    @Override
    public String getTarget() {
      return to;
    }
  }

  @BeforeAll
  static void read() throws IOException {
    bundles = Bundle.readAll();
    owners = new HashMap<>();
    for (Bundle bundle : bundles) {
      for (String name : bundle.packages()) {
        assertNull(owners.put(name, bundle), name + " is in two bundles");
      }
    }
  }

  private static String user(Use use) {
    return owners.get(use.fromPackage()).name();
  }

  private static String used(Use use) {
    return owners.get(use.toPackage()).name();
  }

  private static Stream<Use> uses() {
    return bundles.stream().flatMap(Bundle::uses);
  }

  private static Stream<Use> ownUses() {
    return uses().filter(use -> owners.containsKey(use.toPackage()));
  }

  private static Stream<Use> usesBetweenBundles() {
    return ownUses().filter(use -> !user(use).equals(used(use)));
  }

  private static void forbid(String rule, Stream<?> breaches) {
    List<String> lines = breaches.map(Object::toString).sorted().toList();
    assertTrue(lines.isEmpty(), rule + ":\n  " + String.join("\n  ", lines) + "\n");
  }

  /** EMF's packages of one bundle use each other, so they count as one. */
  private static String node(String packageName) {
    Bundle owner = owners.get(packageName);
    return owner.isGenerated(packageName) ? "the generated code of " + owner.name() : packageName;
  }

  @Test
  void packagesFormNoCycle() {
    Map<List<String>, Link> links = new HashMap<>();
    ownUses()
        .map(use -> new Link(node(use.fromPackage()), node(use.toPackage()), use))
        .filter(link -> !link.from().equals(link.to()))
        .forEach(link -> links.putIfAbsent(List.of(link.from(), link.to()), link));
    List<String> nodes = owners.keySet().stream().map(DependencyTest::node).distinct().toList();

    forbid(
        "Packages may not form a cycle",
        CycleDetector.detectCycles(nodes, links.values()).stream()
            .map(cycle -> cycle.getEdges().stream().map(Link::example).toList()));
  }

  @Test
  void everyBundleHasItsPlace() {
    assertEquals(
        ORDER.stream().sorted().toList(),
        bundles.stream().map(Bundle::name).sorted().toList(),
        "ORDER must name each bundle");
  }

  @Test
  void bundlesUseOnlyThoseBeforeThem() {
    forbid(
        "A bundle may use only those before it in ORDER",
        usesBetweenBundles().filter(use -> ORDER.indexOf(used(use)) > ORDER.indexOf(user(use))));
  }

  @Test
  void builtInContributionsUseOnlyTheApi() {
    forbid(
        "A built-in contribution may use only what a plug-in may",
        usesBetweenBundles()
            .filter(use -> user(use).matches(CONTRIBUTIONS) && !API.contains(used(use))));
  }

  @Test
  void nothingUsesABuiltInContribution() {
    forbid(
        "A built-in contribution is reached only through its extension point",
        usesBetweenBundles().filter(use -> used(use).matches(CONTRIBUTIONS)));
  }

  @Test
  void numericsKnowsNothingOfTraffic() {
    forbid(
        "numerics may use no other bundle",
        usesBetweenBundles().filter(use -> user(use).equals("numerics")));
  }

  @Test
  void onlyTheWorkbenchUsesWidgets() {
    forbid(
        "Only ui may use SWT, JFace and the workbench",
        uses().filter(use -> use.toPackage().matches(WIDGETS) && !user(use).equals("ui")));
  }

  @Test
  void theStepLoopUsesNoFramework() {
    forbid(
        "EMF, OSGi and Eclipse stay out of the step loop",
        uses()
            .filter(
                use -> use.toPackage().matches(FRAMEWORKS) && FRAMEWORK_FREE.contains(user(use))));
  }
}
