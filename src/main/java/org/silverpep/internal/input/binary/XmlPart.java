package org.silverpep.internal.input.binary;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Stands at one element of an XML file in a workbook. Names are matched without their prefix. */
final class XmlPart {
  /** Takes an element, which it may read or leave. */
  @FunctionalInterface
  interface Reader {
    void read(XmlPart element) throws XMLStreamException;
  }

  private final XMLStreamReader xml;
  private int depth;

  private XmlPart(XMLStreamReader xml) {
    this.xml = xml;
  }

  /** Passes each child of the root to a reader. A file that is absent has none. */
  static void read(ZipFile zip, String path, Reader reader) throws IOException {
    ZipEntry entry = zip.getEntry(path);
    if (entry == null) {
      return;
    }
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    // With no DTD the only entities are such as &amp;, of which a sheet may have any number.
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
    factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
    try (InputStream in = zip.getInputStream(entry)) {
      XmlPart part = new XmlPart(factory.createXMLStreamReader(in));
      while (part.depth == 0) {
        part.next();
      }
      part.children(reader);
    } catch (XMLStreamException e) {
      throw new IOException(e);
    }
  }

  /** Passes each child of this element to a reader. */
  void children(Reader reader) throws XMLStreamException {
    for (int own = depth; depth >= own; ) {
      if (next() == XMLStreamConstants.START_ELEMENT && depth == own + 1) {
        reader.read(this);
      }
    }
  }

  private int next() throws XMLStreamException {
    int event = xml.next();
    depth +=
        event == XMLStreamConstants.START_ELEMENT
            ? 1
            : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
    return event;
  }

  String name() {
    return xml.getLocalName();
  }

  /** Returns an attribute, which is empty if it is absent. */
  String get(String attribute) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, attribute), "");
  }

  int number(String attribute, int absent) {
    return get(attribute).isEmpty() ? absent : Integer.parseInt(get(attribute));
  }

  boolean is(String attribute) {
    return get(attribute).equals("1") || get(attribute).equals("true");
  }

  /** Reads an element that holds only text. */
  String text() throws XMLStreamException {
    depth--;
    return xml.getElementText();
  }

  /** Reads a string that may be in runs of several fonts, without its guide to pronunciation. */
  String richText() throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    children(
        child -> {
          switch (name()) {
            case "t" -> text.append(text());
            case "r" -> text.append(richText());
            default -> {}
          }
        });
    return text.toString();
  }
}
