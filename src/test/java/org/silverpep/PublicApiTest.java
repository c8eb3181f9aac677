package org.silverpep;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/** The listing may gain lines, but a released line never changes or goes. */
class PublicApiTest {
  private static final Path LISTING = Path.of("src/test/resources/public-api.txt");

  @Test
  void theApiIsTheListedOne() throws IOException {
    Set<String> api = new TreeSet<>();
    for (JavaClass found :
        new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.silverpep")) {
      if (found
              .getPackageName()
              .matches(
                  "org\\.silverpep\\.(schedule|analysis|contraction|model|search|proof|simulation)")
          && isApi(found.reflect())) {
        describe(found.reflect(), api);
      }
    }
    Files.write(Path.of("target/public-api.txt"), api);
    List<String> listed = Files.readAllLines(LISTING);
    assertEquals(List.of(), listed.stream().filter(line -> !api.contains(line)).toList(), "gone");
    assertEquals(
        List.of(),
        api.stream().filter(line -> !listed.contains(line)).toList(),
        "new; if users need it, copy target/public-api.txt to " + LISTING);
  }

  private static boolean isApi(Class<?> type) {
    return Modifier.isPublic(type.getModifiers())
        && (type.getEnclosingClass() == null || isApi(type.getEnclosingClass()));
  }

  private static void describe(Class<?> type, Set<String> api) {
    String owner = shorten(type.getName()) + ": ";
    api.add(owner + (type.isInterface() ? "interface" : "class"));
    for (Constructor<?> constructor : type.getConstructors()) {
      api.add(owner + member(type, constructor.toGenericString()));
    }
    for (Method method : type.getDeclaredMethods()) {
      if (Modifier.isPublic(method.getModifiers())
          && !method.getName().matches("equals|hashCode|toString|valueOf")) {
        api.add(owner + member(type, method.toGenericString()));
      }
    }
    for (Field field : type.getFields()) {
      api.add(owner + member(type, field.toGenericString()));
    }
  }

  private static String member(Class<?> type, String signature) {
    return shorten(signature.replace(type.getName() + ".", "").replaceAll("public |final ", ""));
  }

  private static String shorten(String text) {
    return text.replaceAll("org\\.silverpep\\.|java(\\.[a-z]+)+\\.", "");
  }
}
