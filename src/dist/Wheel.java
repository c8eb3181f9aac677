import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.LocalDateTime;
import java.util.Base64;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Packs the Python package, the launcher and the jars as a wheel, so that the build needs no
 * Python. Maven runs it with the project's folder, the build folder, the version and the
 * description.
 */
final class Wheel {
  private static final String TAG = "py3-none-any";
  private static final String RUNTIME = "silverpep/runtime/";
  private static final LocalDateTime STAMP = LocalDateTime.of(2000, 1, 1, 0, 0);

  private final ZipOutputStream zip;
  private final StringBuilder record = new StringBuilder();

  private Wheel(ZipOutputStream zip) {
    this.zip = zip;
  }

  public static void main(String[] args) throws IOException {
    Path project = Path.of(args[0]);
    Path target = Path.of(args[1]);
    String version = args[2].replace("-SNAPSHOT", ".dev0");
    Path part = target.resolve("wheel.part");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(part))) {
      Wheel wheel = new Wheel(zip);
      wheel.addPackage(project.resolve("src/main/python"));
      wheel.addJars(target);
      wheel.add(RUNTIME + "VERSION", version + "\n");
      wheel.add(RUNTIME + "bin/pep", Files.readString(project.resolve("scripts/pep")));
      wheel.addMetadata(version, args[3], Files.readString(project.resolve("docs/python.md")));
    }
    Path file = target.resolve("silverpep-" + version + "-" + TAG + ".whl");
    Files.move(part, file, StandardCopyOption.REPLACE_EXISTING);
  }

  private void addPackage(Path sources) throws IOException {
    try (Stream<Path> files = Files.walk(sources)) {
      for (Path file : files.sorted().toList()) {
        String name = sources.relativize(file).toString().replace('\\', '/');
        if (name.endsWith(".py") || name.endsWith("/py.typed")) {
          add(name, Files.readAllBytes(file));
        }
      }
    }
  }

  /** Takes the libraries that the manifest names, as an earlier build may have left others. */
  private void addJars(Path target) throws IOException {
    String libraries;
    try (JarFile jar = new JarFile(target.resolve("silverpep.jar").toFile())) {
      libraries = jar.getManifest().getMainAttributes().getValue(Attributes.Name.CLASS_PATH);
    }
    for (String name : ("silverpep.jar " + libraries).split(" ", -1)) {
      add(RUNTIME + name, Files.readAllBytes(target.resolve(name)));
    }
  }

  private void addMetadata(String version, String summary, String manual) throws IOException {
    String folder = "silverpep-" + version + ".dist-info/";
    String metadata =
        """
        Metadata-Version: 2.1
        Name: silverpep
        Version: %s
        Summary: %s
        Requires-Python: >=3.10
        Requires-External: java (>=17)
        Description-Content-Type: text/markdown

        %s""";
    add(folder + "METADATA", metadata.formatted(version, summary, manual));
    add(
        folder + "WHEEL",
        "Wheel-Version: 1.0\nGenerator: silverpep\nRoot-Is-Purelib: true\nTag: " + TAG + "\n");
    add(folder + "entry_points.txt", "[console_scripts]\npep = silverpep.__main__:main\n");
    write(folder + "RECORD", (record + folder + "RECORD,,\n").getBytes(UTF_8));
  }

  private void add(String name, String text) throws IOException {
    add(name, text.getBytes(UTF_8));
  }

  private void add(String name, byte[] content) throws IOException {
    write(name, content);
    record.append(name + ",sha256=" + sha256(content) + "," + content.length + "\n");
  }

  private void write(String name, byte[] content) throws IOException {
    ZipEntry entry = new ZipEntry(name);
    entry.setTimeLocal(STAMP);
    zip.setLevel(name.endsWith(".jar") ? 0 : 9);
    zip.putNextEntry(entry);
    zip.write(content);
    zip.closeEntry();
  }

  private static String sha256(byte[] content) {
    try {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(content);
      return Base64.getUrlEncoder().withoutPadding().encodeToString(digest);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
