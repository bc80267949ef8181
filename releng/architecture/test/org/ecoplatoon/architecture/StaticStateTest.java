package org.ecoplatoon.architecture;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaModifier;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Runs share a process, so what a static field remembers can leak from one into the next. */
class StaticStateTest {
  /** Each with its reason. */
  private static final Set<String> EXCEPTIONS =
      Set.of(
          // An energy model is given no context, so only the thread can tell whose run it serves.
          "org.ecoplatoon.api.internal.SoftwareWatch.OPEN",
          // A cache of what the Ecore model declares, which never changes.
          "org.ecoplatoon.model.EcoreDeclarations.PARAMETERS",
          // Whether the JIT compiler has had its work is a fact of the process. No result shows it.
          "org.ecoplatoon.numerics.linear.KernelChoice.BEST",
          // File locks belong to the process, and closing a second channel would drop one.
          "org.ecoplatoon.results.files.FolderLock.HELD",
          // System.out belongs to the process, so only the thread can tell whose text it is.
          "org.ecoplatoon.study.run.PrintedOutput.LOG",
          // Threads that hang stay for the life of the process, so their count does too.
          "org.ecoplatoon.study.run.RunPool.HANGS");

  private static final Pattern MUTABLE_TYPE =
      Pattern.compile(
          "java\\.util\\.concurrent\\.atomic\\..*|java\\.lang\\.(StringBuilder|StringBuffer|\\w*ThreadLocal)"
              + "|java\\.util\\.(BitSet|\\w*Random)");
  private static final Pattern MUTABLE_PART =
      Pattern.compile("new [\\w.]*(Atomic\\w+|List|Map|Set|Queue|Deque)[<(]");
  private static final Pattern IMMUTABLE_FACTORY =
      Pattern.compile("(?s)(.*\\.)?((List|Set|Map)\\.(of|ofEntries|copyOf)|toList)");

  private static List<Bundle> bundles;

  @BeforeAll
  static void read() throws IOException {
    bundles = Bundle.readAll();
  }

  /** Not EMF's, whose generator registers its packages in static fields. */
  private static Stream<String> mutableFields(Bundle bundle) {
    return bundle.classes().stream()
        .filter(type -> !bundle.isGenerated(type.getPackageName()))
        .flatMap(type -> type.getFields().stream())
        .filter(field -> field.getModifiers().contains(JavaModifier.STATIC))
        .filter(field -> !field.getModifiers().contains(JavaModifier.SYNTHETIC))
        .filter(field -> isMutable(field, bundle.written().initialisers().get(field.getFullName())))
        .map(JavaField::getFullName);
  }

  /** A collection counts unless its declaration shows otherwise, so no method can hide one. */
  private static boolean isMutable(JavaField field, ExpressionTree initialiser) {
    JavaClass type = field.getRawType();
    boolean collection = type.isAssignableTo(Collection.class) || type.isAssignableTo(Map.class);
    String factory =
        initialiser instanceof MethodInvocationTree call ? call.getMethodSelect().toString() : "";
    boolean wrapped = factory.startsWith("Collections.unmodifiable");
    boolean holdsMutable =
        MUTABLE_PART.matcher(String.valueOf(initialiser)).find()
            || (collection && !IMMUTABLE_FACTORY.matcher(factory).matches());
    return !field.getModifiers().contains(JavaModifier.FINAL)
        || MUTABLE_TYPE.matcher(type.getName()).matches()
        || hasAssignableField(type)
        || (holdsMutable && !wrapped);
  }

  /** One of our own classes, whose instances can change. */
  private static boolean hasAssignableField(JavaClass type) {
    return type.getPackageName().startsWith(Bundle.PREFIX)
        && type.getFields().stream()
            .map(JavaField::getModifiers)
            .anyMatch(
                its -> !its.contains(JavaModifier.FINAL) && !its.contains(JavaModifier.STATIC));
  }

  @Test
  void onlyTheExceptionsAreMutable() {
    List<String> found = bundles.stream().flatMap(StaticStateTest::mutableFields).sorted().toList();

    assertEquals(
        List.of(),
        found.stream().filter(field -> !EXCEPTIONS.contains(field)).toList(),
        "A static field must be final, and immutable: use of, copyOf, toList or unmodifiable*");
    assertEquals(
        List.of(),
        EXCEPTIONS.stream().filter(field -> !found.contains(field)).toList(),
        "These exceptions are needed no more");
  }

  @Test
  void simulationHasNoExceptions() {
    Bundle simulation =
        bundles.stream()
            .filter(bundle -> bundle.name().equals("simulation"))
            .findAny()
            .orElseThrow();

    assertEquals(
        List.of(),
        mutableFields(simulation).toList(),
        "simulation may have no mutable static field");
  }
}
