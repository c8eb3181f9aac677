import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.LocalDateTime;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
  /** Python's name for each platform for which there is a jar of OpenBLAS. */
  private static final Map<String, String> PLATFORMS =
      Map.of(
          "linux-x86_64",
          "linux_x86_64",
          "linux-arm64",
          "linux_aarch64",
          "macosx-x86_64",
          "macosx_11_0_x86_64",
          "macosx-arm64",
          "macosx_11_0_arm64",
          "windows-x86_64",
          "win_amd64");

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
    List<String> jars = jars(target);
    List<String> platforms =
        jars.stream().flatMap(jar -> platform(jar).stream()).distinct().sorted().toList();
    List<String> tags = platforms.isEmpty() ? List.of("any") : platforms;
    Path part = target.resolve("wheel.part");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(part))) {
      Wheel wheel = new Wheel(zip);
      wheel.addPackage(project.resolve("src/main/python"));
      for (String jar : jars) {
        wheel.add(RUNTIME + jar, Files.readAllBytes(target.resolve(jar)));
      }
      wheel.add(RUNTIME + "VERSION", version + "\n");
      wheel.add(RUNTIME + "bin/pep", Files.readString(project.resolve("scripts/pep")));
      String folder = "silverpep-" + version + ".dist-info/";
      wheel.addLicences(project.resolve("src/dist/licenses"), jars, folder);
      wheel.addMetadata(project, version, args[3], tags, folder);
    }
    try (var earlier = Files.newDirectoryStream(target, "silverpep-*.whl")) {
      for (Path wheel : earlier) {
        Files.delete(wheel);
      }
    }
    Path file =
        target.resolve("silverpep-" + version + "-py3-none-" + String.join(".", tags) + ".whl");
    Files.move(part, file);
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

  /**
   * Returns the jars that the manifest names, as an earlier build may have left others. On a
   * machine that none of the native jars suits, they are left out, so that the wheel installs
   * there.
   */
  private static List<String> jars(Path target) throws IOException {
    String libraries;
    try (JarFile jar = new JarFile(target.resolve("silverpep.jar").toFile())) {
      libraries = jar.getManifest().getMainAttributes().getValue(Attributes.Name.CLASS_PATH);
    }
    String machine = System.getProperty("os.name") + " " + System.getProperty("os.arch");
    boolean suited = machine.matches("(Linux|Mac.*) (amd64|x86_64|aarch64)|Windows.* amd64");
    return Stream.of(("silverpep.jar " + libraries).split(" ", -1))
        .filter(jar -> suited || platform(jar).isEmpty())
        .toList();
  }

  private static Optional<String> platform(String jar) {
    return PLATFORMS.keySet().stream()
        .filter(name -> jar.endsWith("-" + name + ".jar"))
        .map(PLATFORMS::get)
        .findAny();
  }

  /** Adds the notices, and refuses a library that they do not name. */
  private void addLicences(Path notices, List<String> jars, String folder) throws IOException {
    String named = Files.readString(notices.resolve("README.md"));
    for (String jar : jars) {
      if (jar.startsWith("lib/")
          && !named.contains("`" + jar.replaceAll("^lib/|-\\d+\\..*", "") + "`")) {
        throw new IOException("add the licence of " + jar + " to " + notices);
      }
    }
    try (Stream<Path> files = Files.list(notices)) {
      for (Path file : files.sorted().toList()) {
        add(folder + "licenses/" + file.getFileName(), Files.readAllBytes(file));
      }
    }
  }

  private void addMetadata(
      Path project, String version, String summary, List<String> tags, String folder)
      throws IOException {
    String header =
        Files.readString(project.resolve("src/dist/METADATA"))
            .replace("{version}", version)
            .replace("{summary}", summary);
    add(folder + "METADATA", header + Files.readString(project.resolve("docs/guide/python.md")));
    StringBuilder about = new StringBuilder("Wheel-Version: 1.0\nGenerator: silverpep\n");
    about.append("Root-Is-Purelib: " + tags.contains("any") + "\n");
    tags.forEach(tag -> about.append("Tag: py3-none-" + tag + "\n"));
    add(folder + "WHEEL", about.toString());
    add(
        folder + "entry_points.txt",
        Files.readString(project.resolve("src/dist/entry_points.txt")));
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
