package org.silverpep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Every link to a page of the manual leads somewhere. */
class ManualTest {
  private static final Pattern LINK = Pattern.compile("\\]\\((?!\\w+:)([^)#\\s]*)#?([^)\\s]*)\\)");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)$");
  private static final Pattern PAGE = Pattern.compile("\\b(?:docs|notebooks-export)/[\\w/-]+\\.md");

  @Test
  void everyRelativeLinkAndAnchorResolves() throws IOException {
    List<String> broken = new ArrayList<>();
    for (Path page : files(".*\\.(md|ipynb)", "README.md", "docs", "notebooks-export")) {
      Matcher link = LINK.matcher(withoutCodeBlocks(page).replaceAll("`[^`\n]*`", ""));
      while (link.find()) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        String anchor = link.group(2);
        if (!Files.exists(target) || !(anchor.isEmpty() || anchors(target).contains(anchor))) {
          broken.add(page + ": " + link.group());
        }
      }
    }
    assertEquals(List.of(), broken);
  }

  @Test
  void everyPageThatTheCodeNamesExists() throws IOException {
    List<String> broken = new ArrayList<>();
    String sources = ".*\\.(java|py|xml)|[\\w-]+";
    for (Path source : files(sources, "src/main", "src/dist", "scripts", ".ci")) {
      Matcher page = PAGE.matcher(Files.readString(source));
      while (page.find()) {
        if (!Files.exists(Path.of(page.group()))) {
          broken.add(source + ": " + page.group());
        }
      }
    }
    assertEquals(List.of(), broken);
  }

  /** Returns the anchors of a page's headings, as GitHub makes them. */
  private static List<String> anchors(Path page) throws IOException {
    return HEADING
        .matcher(withoutCodeBlocks(page))
        .results()
        .map(heading -> heading.group(1).toLowerCase(Locale.ROOT))
        .map(title -> title.replaceAll("[^\\p{L}\\p{N}_ -]", "").replace(' ', '-'))
        .toList();
  }

  private static String withoutCodeBlocks(Path page) throws IOException {
    return Files.readString(page).replaceAll("(?ms)^```.*?^```", "");
  }

  private static List<Path> files(String names, String... roots) throws IOException {
    List<Path> files = new ArrayList<>();
    for (String root : roots) {
      try (Stream<Path> all = Files.walk(Path.of(root))) {
        all.filter(Files::isRegularFile)
            .filter(file -> file.getFileName().toString().matches(names))
            .forEach(files::add);
      }
    }
    assertFalse(files.isEmpty());
    return files;
  }
}
