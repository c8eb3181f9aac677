package org.silverpep.internal.json;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.silverpep.internal.json.JsonWriter.Tall;

class JsonTest {
  @Test
  void eachLayoutWritesTheSameValue() {
    Object value =
        new Tall(
            new JsonObject()
                .put("a", new double[] {1, Double.NaN})
                .put("b", new Tall(List.of(new JsonObject().put("c", JsonWriter.shortest(2)))))
                .put("d", new Tall(List.of())));
    assertEquals("{\"a\":[1.0,null],\"b\":[{\"c\":2}],\"d\":[]}", JsonWriter.line(value));
    assertEquals(
        "{\n  \"a\": [1.0, null],\n  \"b\": [\n    {\"c\": 2}\n  ],\n  \"d\": []\n}\n",
        JsonWriter.file(value));
    assertEquals(JsonWriter.line(value), JsonWriter.indented(value).replaceAll("\\s", ""));
  }

  @Test
  void everyDoubleAndStringReadsBackFromAscii() {
    Random random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      double number = Math.scalb(random.nextDouble() - 0.5, random.nextInt(2090) - 1070);
      String name = new String(random.ints(5, 0, 0x300).toArray(), 0, 5);
      String text = JsonWriter.file(new JsonObject().put(name, number));
      assertTrue(US_ASCII.newEncoder().canEncode(text), text);
      Map<String, Double> read = new HashMap<>();
      Cursor.read(text, at -> at.fields(field -> read.put(field, at.number())));
      assertEquals(Map.of(name, number), read);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'a': 1}         | SYNTAX
          {a: 1}           | SYNTAX
          [1,]             | SYNTAX
          [NaN]            | SYNTAX
          [1 /* one */]    | SYNTAX
          {"a": 1, "a": 1} | SYNTAX
          [1] [2]          | GOES_ON
          """)
  void onlyUsersFilesMayBeLoose(String text, MalformedJson.Fault fault) {
    assertEquals(
        fault, assertThrows(MalformedJson.class, () -> Cursor.read(text, Cursor::skip)).fault());
    List<Integer> lines =
        Cursor.readLeniently(
            "\n" + text,
            4,
            at -> {
              at.skip();
              return at.line();
            });
    assertEquals(2, lines.get(0));
  }
}
