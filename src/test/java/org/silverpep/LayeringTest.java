package org.silverpep;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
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
