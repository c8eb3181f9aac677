package org.silverpep.internal.input.binary;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;

/**
 * What the sheets of an .xlsx file share: their list, their strings, and which styles are dates.
 */
final class Workbook {
  static final String PART = "xl/workbook.xml";

  /**
   * What shows no part of a date: text, a colour or a locale, padding, and General in any language.
   */
  private static final Pattern LITERALS =
      Pattern.compile(
          "(?i)\"[^\"]*+\"|\\[(?![hms]++])[^\\]]*+]|[\\\\_*].|General|Standard|G/[^;]*+|e[-+]");

  /** Days, months, years, hours, seconds, and the years of an East Asian era. */
  private static final Pattern DATE = Pattern.compile("(?i)[dmyh]|ss|\\[s|ge|^e++$");

  /** A sheet, and the path of its cells in the archive. */
  record Tab(String name, String path, boolean hidden) {}

  private final List<Tab> tabs = new ArrayList<>();
  private final List<String> strings = new ArrayList<>();
  private final List<Boolean> dateStyles = new ArrayList<>();
  private boolean from1904;
  private boolean awaitsCalculation;

  Workbook(ZipFile zip, Budget budget) throws IOException {
    Map<String, String> byId = new HashMap<>();
    Map<String, String> byType = new HashMap<>();
    XmlPart.read(
        zip,
        "xl/_rels/workbook.xml.rels",
        link -> {
          String target = link.get("Target");
          String path =
              target.startsWith("/") ? target.substring(1) : ("xl/" + target).replace("xl/../", "");
          byId.put(link.get("Id"), path);
          byType.put(link.get("Type").replaceFirst(".*/", ""), path);
        });
    XmlPart.read(zip, PART, element -> setting(element, byId));
    XmlPart.read(
        zip,
        byType.getOrDefault("sharedStrings", "xl/sharedStrings.xml"),
        item -> {
          String text = item.richText();
          budget.hold(48.0 + text.length());
          strings.add(text);
        });
    Map<Integer, String> formats = new HashMap<>();
    XmlPart.read(
        zip,
        byType.getOrDefault("styles", "xl/styles.xml"),
        list -> {
          switch (list.name()) {
            case "numFmts" ->
                list.children(
                    format -> formats.put(format.number("numFmtId", 0), format.get("formatCode")));
            case "cellXfs" ->
                list.children(
                    style -> dateStyles.add(isDate(style.number("numFmtId", 0), formats)));
            default -> {}
          }
        });
  }

  private void setting(XmlPart element, Map<String, String> paths) throws XMLStreamException {
    switch (element.name()) {
      case "workbookPr" -> from1904 |= element.is("date1904");
      case "calcPr" ->
          awaitsCalculation =
              element.is("fullCalcOnLoad") || element.get("calcOnSave").matches("0|false");
      case "sheets" ->
          element.children(
              sheet ->
                  tabs.add(
                      new Tab(
                          sheet.get("name"),
                          paths.getOrDefault(sheet.get("id"), ""),
                          sheet.get("state").matches("hidden|veryHidden"))));
      default -> {}
    }
  }

  private static boolean isDate(int id, Map<Integer, String> formats) {
    String format = formats.get(id);
    if (format != null) {
      return DATE.matcher(LITERALS.matcher(format).replaceAll("")).find();
    }
    // The built-in dates and times: for all, then East Asian, times, East Asian again, and Thai.
    return (id >= 14 && id <= 22)
        || (id >= 27 && id <= 36)
        || (id >= 45 && id <= 47)
        || (id >= 50 && id <= 58)
        || (id >= 71 && id <= 81);
  }

  List<Tab> tabs() {
    return tabs;
  }

  String string(int index) {
    return strings.get(index);
  }

  boolean isDate(int style) {
    return style < dateStyles.size() && dateStyles.get(style);
  }

  /** Returns the date that a count of days stands for, or else the count. */
  String date(double days) {
    LocalDate origin =
        from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, days < 60 ? 31 : 30);
    return Math.abs(days) < 3e6 ? origin.plusDays((long) days).toString() : Double.toString(days);
  }

  /** Tells whether its writer left the formulas to be calculated when it is opened. */
  boolean awaitsCalculation() {
    return awaitsCalculation;
  }
}
