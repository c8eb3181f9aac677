package org.silverpep.app.chart;

import java.io.IOException;
import java.io.StringWriter;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Writes a figure as SVG. */
final class SvgOutput {
  private static final String FONTS = "'Liberation Sans', Arial, Helvetica, sans-serif";

  private SvgOutput() {}

  static String element(Figure figure) {
    try {
      SVGGeneratorContext context =
          SVGGeneratorContext.createDefault(
              DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument());
      context.setComment(null);
      context.setPrecision(2);
      SVGGraphics2D graphics = new SVGGraphics2D(context, false);
      Pen.paint(figure, graphics);
      Element root = graphics.getRoot();
      root.setAttribute("width", figure.width() + "pt");
      root.setAttribute("height", figure.height() + "pt");
      root.setAttribute("viewBox", "0 0 " + figure.width() + " " + figure.height());
      NodeList texts = root.getElementsByTagName("text");
      for (int i = 0; i < texts.getLength(); i++) {
        ((Element) texts.item(i)).setAttribute("font-family", FONTS);
      }
      // The empty first child has a fixed id, which would repeat in a page with several figures.
      root.removeChild(root.getElementsByTagName("defs").item(0));
      StringWriter out = new StringWriter();
      graphics.stream(root, out, false, false);
      // Drops the document type, whose address some readers would fetch.
      String document = out.toString();
      return document.substring(document.indexOf("<svg"));
    } catch (ParserConfigurationException | IOException e) {
      throw new IllegalStateException("cannot build SVG in memory", e);
    }
  }
}
