package org.silverpep.app.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;

class FormatTest {
  private static final String NAME = "=\"\u03c1\",\n\u001b[2J";

  private record Sample(List<String> lines, Fields document, List<Fields> rows) implements Report {
    @Override
    public List<String> lines(Digits digits) {
      return lines;
    }
  }

  private static String write(Format format) throws IOException {
    Fields fields =
        new Fields()
            .put("name", NAME)
            .put("upper", Double.POSITIVE_INFINITY)
            .put("lower", Double.NaN)
            .put("steps", new double[] {0.1 + 0.2, 1e-9});
    StringWriter out = new StringWriter();
    format.write(new Sample(List.of(NAME), fields, List.of(fields)), out);
    return out.toString();
  }

  @Test
  void jsonIsAsciiWithFullPrecisionAndNullForWhatIsNotFinite() throws IOException {
    String text = write(Format.JSON);
    JsonNode json = new ObjectMapper().readTree(text);
    assertTrue(text.chars().allMatch(c -> c < 128));
    assertEquals(NAME, json.get("name").asText());
    assertTrue(json.get("upper").isNull() && json.get("lower").isNull());
    assertEquals(0.1 + 0.2, json.get("steps").get(0).asDouble());
  }

  @Test
  void csvKeepsTextAsText() throws IOException {
    assertEquals(
        "name,upper,lower,steps\n\"'=\"\"\u03c1\"\",\n\u001b[2J\",,,0.30000000000000004 1.0E-9\n",
        write(Format.CSV));
  }

  @Test
  void tablesHoldNoControlCharacters() throws IOException {
    assertEquals("=\"\u03c1\",  [2J\n", write(Format.TABLE));
  }
}
