package org.silverpep;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class LayeringTest {
  /** From the bottom up. A package may use only those on earlier lines. */
  private static final List<List<String>> LAYERS =
      List.of(
          List.of("internal.io", "internal.joins", "internal.form", "internal.momentum"),
          List.of("internal.json"),
          List.of("internal.input"),
          List.of("internal.linalg", "schedule", "internal.modelfile"),
          List.of("internal.sdp", "internal.witness", "internal.method"),
          List.of("internal.exact"),
          List.of("internal.audit", "internal.repair"),
          List.of("internal.presolve"),
          List.of("internal.engine"),
          List.of("proof"),
          List.of("internal.study"),
          List.of("model", "internal.pepit"),
          List.of("simulation"),
          List.of("internal.tight"),
          List.of("analysis", "internal.rate"),
          List.of("internal.optimizer"),
          List.of("internal.sweep"),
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

  private static String[] patternsFrom(int layer, String except) {
    return LAYERS.stream()
        .skip(layer)
        .flatMap(List::stream)
        .filter(name -> !name.equals(except) && !(RATES.contains(name) && RATES.contains(except)))
        .map(LayeringTest::pattern)
        .toArray(String[]::new);
  }

  /** The machinery of a rate takes the API's value types, so the two are one unit. */
  private static final List<String> RATES = List.of("analysis", "internal.rate");

  @Test
  void everyClassIsInALayer() {
    classes().should().resideInAnyPackage(patternsFrom(0, "")).check(CLASSES);
  }

  @Test
  void packagesUseOnlyLowerLayers() {
    for (int layer = 0; layer < LAYERS.size(); layer++) {
      for (String name : LAYERS.get(layer)) {
        noClasses()
            .that()
            .resideInAPackage(pattern(name))
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage(patternsFrom(layer, name))
            .allowEmptyShould(true)
            .check(CLASSES);
      }
    }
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
