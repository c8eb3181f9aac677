package org.silverpep;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.simpleName;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LayeringTest {
  /** From the bottom up. A package and its subpackages may use only those on earlier lines. */
  private static final List<List<String>> LAYERS =
      List.of(
          List.of(
              "internal.run",
              "internal.io",
              "internal.form",
              "internal.method.joins",
              "internal.method.momentum"),
          List.of("internal.json"),
          List.of("internal.input"),
          List.of("schedule", "internal.form.file"),
          List.of("internal.method"),
          List.of("internal.exact"),
          List.of("internal.linalg"),
          List.of("internal.sdp", "internal.witness", "internal.repair"),
          List.of("internal.presolve"),
          List.of("internal.engine"),
          List.of("proof"),
          List.of("internal.certify", "contraction"),
          List.of("internal.contraction"),
          List.of("model", "internal.pepit"),
          List.of("simulation"),
          List.of("internal.tight"),
          List.of("analysis", "internal.rate"),
          List.of("internal.search"),
          List.of("search"),
          List.of("app.chart"),
          List.of("app.report"),
          List.of("app.cli"));

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.silverpep");

  private static String pattern(String name) {
    return "org.silverpep." + name + "..";
  }

  /** Returns the listed package that is nearest above a class, or null. */
  private static String unit(JavaClass type) {
    return LAYERS.stream()
        .flatMap(List::stream)
        .filter(name -> (type.getPackageName() + ".").startsWith("org.silverpep." + name + "."))
        .max(Comparator.comparingInt(String::length))
        .orElse(null);
  }

  private static int layer(String unit) {
    return IntStream.range(0, LAYERS.size())
        .filter(layer -> LAYERS.get(layer).contains(unit))
        .findFirst()
        .orElseThrow();
  }

  /** The machinery of a rate takes the API's value types, so the two are one unit. */
  private static final List<String> RATES = List.of("analysis", "internal.rate");

  private static final String RATE_VALUES =
      "Setting|Method|ProblemClass|Metric|Initial|ClosedForm|Effort|Improvement";

  @Test
  void packagesUseOnlyLowerLayers() {
    Set<String> upward = new TreeSet<>();
    for (JavaClass type : CLASSES) {
      String from = unit(type);
      assertNotNull(from, type.getName() + " is in no layer");
      for (Dependency dependency : type.getDirectDependenciesFromSelf()) {
        String to = unit(dependency.getTargetClass());
        if (to != null
            && !to.equals(from)
            && layer(to) >= layer(from)
            && !RATES.containsAll(List.of(from, to))) {
          upward.add(type.getName() + " uses " + dependency.getTargetClass().getName());
        }
      }
    }
    assertEquals(Set.of(), upward);
  }

  /** Returns for each package, taken without its subpackages, the others that it uses. */
  private static Map<String, Set<String>> uses() {
    Map<String, Set<String>> uses = new TreeMap<>();
    for (JavaClass type : CLASSES) {
      Set<String> used = uses.computeIfAbsent(node(type), name -> new TreeSet<>());
      type.getDirectDependenciesFromSelf().forEach(each -> used.add(node(each.getTargetClass())));
      used.remove(node(type));
    }
    return uses;
  }

  /** The public value types of a rate are a level of their own, below the code that solves it. */
  private static String node(JavaClass type) {
    String name = type.getBaseComponentType().getName().replaceFirst("\\$.*", "");
    return name.matches("org\\.silverpep\\.analysis\\.(" + RATE_VALUES + ")")
        ? "the value types of analysis"
        : type.getBaseComponentType().getPackageName();
  }

  @Test
  void noPackageOrSubpackageIsInACycle() {
    Map<String, Set<String>> left = uses();
    int before;
    do {
      before = left.size();
      Set<String> names = Set.copyOf(left.keySet());
      left.values().forEach(used -> used.retainAll(names));
      left.values().removeIf(Set::isEmpty);
      left.keySet().retainAll(left.values().stream().flatMap(Set::stream).toList());
    } while (left.size() < before);
    assertEquals(Map.of(), left);
  }

  @Test
  void whatARefereeMustTrustUsesNothingOfTheSolver() {
    noClasses()
        .that()
        .resideInAPackage(pattern("internal.exact"))
        .should()
        .dependOnClassesThat(
            resideInAPackage("org.silverpep..")
                .and(
                    resideOutsideOfPackages(
                        Stream.of(
                                "internal.exact",
                                "internal.form",
                                "internal.io",
                                "internal.json",
                                "internal.method",
                                "schedule")
                            .map(LayeringTest::pattern)
                            .toArray(String[]::new)))
                .and(not(nameMatching(".*\\.Deadline(\\$.*)?")))
                .or(simpleName("Tolerances")))
        .check(CLASSES);
  }

  /**
   * Reads the sources too, since the compiler copies a constant and leaves no trace of its class.
   */
  @Test
  void whatARefereeMustTrustTakesNoConstantFromTheSolver() throws IOException {
    Pattern solver =
        Pattern.compile(
            "\\bTolerances\\b|\\bSolveOptions\\b|\\.internal\\.(sdp|linalg|presolve|engine|repair|certify)\\.");
    try (Stream<Path> files = Files.walk(Path.of("src/main/java/org/silverpep/internal/exact"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        assertFalse(solver.matcher(Files.readString(file)).find(), file.toString());
      }
    }
  }

  @Test
  void noTwoClassesShareASimpleName() {
    Map<String, Set<String>> packages = new TreeMap<>();
    for (JavaClass type : CLASSES) {
      if (type.isTopLevelClass() && !type.getSimpleName().equals("package-info")) {
        packages
            .computeIfAbsent(type.getSimpleName(), name -> new TreeSet<>())
            .add(type.getPackageName());
      }
    }
    packages.values().removeIf(homes -> homes.size() == 1);
    assertEquals(Map.of(), packages);
  }

  @Test
  void threadPoolsAreMadeInOnePlace() {
    noClasses()
        .that()
        .doNotHaveSimpleName("WorkerPool")
        .and()
        .doNotHaveSimpleName("Server") // Its one thread takes the requests in their order.
        .should()
        .dependOnClassesThat(
            nameMatching("java\\.util\\.concurrent\\.(Executors|ThreadPoolExecutor)"))
        .check(CLASSES);
  }

  @Test
  void onlyTheChartsNeedBatikAndPdfBox() {
    noClasses()
        .that()
        .resideOutsideOfPackage(pattern("app.chart"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.batik..", "org.apache.pdfbox..", "de.rototor..")
        .check(CLASSES);
  }

  @Test
  void jsonHasOneReaderAndOneWriter() {
    noClasses()
        .that()
        .resideOutsideOfPackage(pattern("internal.json"))
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.fasterxml.jackson..")
        .check(CLASSES);
  }

  @Test
  void theLibraryNeedsNoPicocli() {
    noClasses()
        .that()
        .resideOutsideOfPackage(pattern("app.cli"))
        .should()
        .dependOnClassesThat()
        .resideInAPackage("picocli..")
        .check(CLASSES);
  }

  @Test
  void staticFieldsAreFinal() {
    fields().that().areStatic().should().beFinal().check(CLASSES);
  }
}
