package org.silverpep.app.report;

import java.util.List;
import org.silverpep.app.chart.FigureFormat;
import org.silverpep.app.chart.LineChart;
import org.silverpep.internal.io.Messages;

/** Builds the body of a page. Every method takes plain text and escapes it. */
public final class Html {
  /** What a line of a table holds on a screen 360 px wide. */
  private static final int PHONE_LETTERS = 38;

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

  /** Adds a table. On a phone, one that is too wide shows each row as a list of named values. */
  public Html table(Grid grid) {
    body.append("<div class=\"table" + (fitsAPhone(grid) ? "" : " wide") + "\" tabindex=\"0\">");
    body.append("<table>\n<thead><tr>");
    grid.headings().forEach(heading -> element("th", heading));
    body.append("</tr></thead>\n<tbody>");
    for (List<String> cells : grid.rows()) {
      body.append("<tr>");
      for (int k = 0; k < cells.size(); k++) {
        body.append("<td data-name=\"" + escape(grid.headings().get(k)) + "\">");
        body.append(escape(cells.get(k))).append("</td>\n");
      }
      body.append("</tr>\n");
    }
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
        tr > :first-child { position: sticky; left: 0; background: #fff; }
        @media screen and (max-width: 36rem) {
          th, td { padding-right: .6rem; }
          .wide thead { display: none; }
          .wide table, .wide tbody, .wide tr { display: block; }
          .wide tr { padding: .4rem 0; border-bottom: 1px solid #ddd; }
          .wide td { display: grid; grid-template-columns: 1fr 1fr; gap: .6rem;
                     padding: 0; border: 0; white-space: normal; }
          .wide td::before { content: attr(data-name); }
          .wide td:first-child { position: static; font-weight: bold; }
        }
        </style>
        """
        + ("<title>" + escape(title) + "</title>\n</head>\n<body>\n")
        + body
        + "</body>\n</html>\n";
  }

  private static boolean fitsAPhone(Grid grid) {
    int letters = 0;
    for (int k = 0; k < grid.headings().size(); k++) {
      int longest = grid.headings().get(k).length();
      for (List<String> cells : grid.rows()) {
        longest = Math.max(longest, cells.get(k).length());
      }
      letters += longest + 2;
    }
    return letters <= PHONE_LETTERS;
  }

  private static String escape(String text) {
    return Messages.oneLine(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
