package org.silverpep.app.report;

import java.util.List;
import org.silverpep.app.chart.FigureFormat;
import org.silverpep.app.chart.LineChart;
import org.silverpep.internal.io.Messages;

/** Builds the body of a page. Every method takes plain text and escapes it. */
public final class Html {
  private final StringBuilder body = new StringBuilder();

  public Html element(String tag, String text) {
    body.append("<" + tag + ">").append(escape(text)).append("</" + tag + ">\n");
    return this;
  }

  public Html list(List<String> items) {
    if (!items.isEmpty()) {
      body.append("<ul>\n");
      items.forEach(item -> element("li", item));
      body.append("</ul>\n");
    }
    return this;
  }

  public Html table(Grid grid) {
    body.append("<div class=\"table\" tabindex=\"0\"><table>\n<thead>");
    row("th", grid.headings());
    body.append("</thead>\n<tbody>");
    grid.rows().forEach(cells -> row("td", cells));
    body.append("</tbody></table></div>\n");
    return list(grid.notes());
  }

  /** Adds charts, side by side where there is room. */
  public Html charts(List<LineChart> charts) {
    body.append("<div class=\"charts\">\n");
    for (LineChart chart : charts) {
      String description =
          chart.title() + ": " + chart.y().label() + " against " + chart.x().label();
      body.append("<figure role=\"img\" aria-label=\"").append(escape(description)).append("\">");
      body.append(FigureFormat.svg(chart)).append("</figure>\n");
    }
    body.append("</div>\n");
    return this;
  }

  /** Returns the whole page. Its policy forbids scripts and every request. */
  public String page(String title) {
    return """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
        <style>
        body { font: 16px/1.5 system-ui, sans-serif; color: #222; background: #fff;
               max-width: 60rem; margin: 0 auto; padding: 1rem; overflow-wrap: anywhere; }
        h1 { font-size: 1.6rem; line-height: 1.2; }
        h2 { font-size: 1.2rem; margin-top: 2rem; border-bottom: 1px solid #ddd; }
        ul { padding-left: 1.2rem; }
        pre { background: #f4f4f4; padding: .75rem; white-space: pre-wrap; }
        .table { overflow-x: auto; }
        table { border-collapse: collapse; font-variant-numeric: tabular-nums; font-size: .9rem; }
        th, td { padding: .25rem 1.2rem .25rem 0; text-align: left; white-space: nowrap;
                 border-bottom: 1px solid #ddd; }
        th { border-bottom-color: #222; }
        .charts { display: grid; gap: 1rem; margin-top: 1rem;
                  grid-template-columns: repeat(auto-fit, minmax(min(24rem, 100%), 1fr)); }
        figure { margin: 0; max-width: 44rem; break-inside: avoid; }
        svg { width: 100%; height: auto; }
        @media (max-width: 30rem) { th, td { font-size: .75rem; padding-right: .6rem; } }
        </style>
        """
        + ("<title>" + escape(title) + "</title>\n</head>\n<body>\n")
        + body
        + "</body>\n</html>\n";
  }

  private void row(String tag, List<String> cells) {
    body.append("<tr>");
    cells.forEach(cell -> element(tag, cell));
    body.append("</tr>\n");
  }

  private static String escape(String text) {
    return Messages.oneLine(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
