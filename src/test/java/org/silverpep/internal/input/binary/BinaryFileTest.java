package org.silverpep.internal.input.binary;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.silverpep.internal.input.steps.ScheduleFile;
import org.silverpep.internal.io.Input;
import org.silverpep.schedule.ScheduleSpec;

class BinaryFileTest {
  private static final Path CASES = Path.of("src/test/resources/readers/cases");

  private static byte[] sample(String name) throws IOException {
    return Files.readAllBytes(CASES.resolve(name));
  }

  private static String refusal(byte[] bytes) {
    return assertThrows(
            IllegalArgumentException.class,
            () -> ScheduleFile.read(new Input("f", bytes, null), null, null, false))
        .getMessage();
  }

  @ParameterizedTest
  @ValueSource(strings = {"steps.npy", "steps.mat", "steps.xlsx"})
  void readsFromAStreamAndRefusesEveryCutCopy(String name) throws IOException {
    byte[] bytes = sample(name);
    assertEquals(
        3, ScheduleFile.read(new Input("f", bytes, null), null, null, false).steps().size());
    for (int length = 16; length < bytes.length; length += 1 + bytes.length / 100) {
      String message = refusal(Arrays.copyOf(bytes, length));
      assertTrue(message.matches("f: .*(damaged|cut short|no numbers).*"), length + ": " + message);
    }
  }

  @Test
  void refusesPastTheLimitsByTheStatedSize() throws IOException {
    String npy =
        new String(sample("steps.npy"), ISO_8859_1).replace("(3,), }       ", "(30000000,), }");
    assertTrue(refusal(npy.getBytes(ISO_8859_1)).contains("limit of 4194304 cells"));

    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (DeflaterOutputStream out = new DeflaterOutputStream(packed)) {
      out.write(
          ByteBuffer.allocate(8).order(ByteOrder.LITTLE_ENDIAN).putInt(14).putInt(1 << 30).array());
    }
    ByteBuffer mat = ByteBuffer.allocate(136 + packed.size()).order(ByteOrder.LITTLE_ENDIAN);
    mat.put(sample("steps.mat"), 0, 128).putInt(15).putInt(packed.size()).put(packed.toByteArray());
    assertTrue(refusal(mat.array()).contains("limit of 256 MiB"));

    // An entry of a ZIP file's directory has its unpacked size at byte 24.
    byte[] xlsx = sample("steps.xlsx");
    int size = new String(xlsx, ISO_8859_1).indexOf("PK\u0001\u0002") + 24;
    ByteBuffer.wrap(xlsx).order(ByteOrder.LITTLE_ENDIAN).putInt(size, 1 << 30);
    assertTrue(refusal(xlsx).contains("limit of 256 MiB"));
    ByteBuffer.wrap(xlsx).order(ByteOrder.LITTLE_ENDIAN).putInt(size, 1);
    assertTrue(refusal(xlsx).contains("damaged"));
  }

  @ParameterizedTest
  @CsvSource("steps.mat, mfl-core")
  void namesALibraryThatIsAbsent(String file, String library) throws Exception {
    List<URL> path = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      if (!entry.contains("mfl-core")) {
        path.add(Path.of(entry).toUri().toURL());
      }
    }
    try (URLClassLoader bare =
        new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      var parse = bare.loadClass(ScheduleSpec.class.getName()).getMethod("parse", String.class);
      assertTrue(
          parse.invoke(null, CASES.resolve("steps.npy").toString()).toString().endsWith(".npy"));
      Throwable error =
          assertThrows(
                  InvocationTargetException.class,
                  () -> parse.invoke(null, CASES.resolve(file).toString()))
              .getCause();
      assertEquals(IllegalArgumentException.class, error.getClass());
      assertTrue(error.getMessage().contains(library), error.getMessage());
    }
  }
}
