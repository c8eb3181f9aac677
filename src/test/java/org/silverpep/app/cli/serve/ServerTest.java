package org.silverpep.app.cli.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.silverpep.app.cli.Main;
import org.silverpep.app.report.Fields;

/** Requests are written here with ' for ". */
class ServerTest {
  private static final int LIMIT = 100_000;
  private static final String GOOD = "{'id':'good','command':'rate','arguments':[[1]]}";

  /** Works until it is cancelled. */
  private static final Handler ENDLESS =
      (request, job) -> {
        job.count(1, 4);
        while (!job.requested()) {
          LockSupport.parkNanos(1_000_000);
        }
        return Answer.of(new Fields().put("stopped", true));
      };

  private static InputStream input(String... lines) {
    return new ByteArrayInputStream(String.join("\n", lines).replace('\'', '"').getBytes(UTF_8));
  }

  private static List<JsonNode> serve(String... lines) throws IOException {
    return serve(ServeCommand.handlers(Main.dispatcher()), input(lines));
  }

  private static List<JsonNode> serve(Map<String, Handler> handlers, InputStream in)
      throws IOException {
    List<JsonNode> answers = new ArrayList<>();
    Server.Output output =
        line -> {
          assertEquals(line.length() - 1, line.indexOf('\n'));
          assertTrue(line.chars().allMatch(c -> c < 0x80), line);
          answers.add(new ObjectMapper().readTree(line));
        };
    new Server(Main.dispatcher(), handlers, output, LIMIT).serve(in, true);
    return answers;
  }

  private static double rate(JsonNode answer) {
    assertEquals("optimal", answer.at("/result/status").asText(), answer.toString());
    return answer.at("/result/rate").asDouble();
  }

  @Test
  void answersInOrderAndForgetsEarlierOptions() throws IOException {
    List<JsonNode> answers =
        serve(
            "{'id':1,'command':'rate','arguments':['constant'],'text':true,"
                + "'options':{'n':2,'method':'gd','time_limit':99,'sensitivity':true,'mu':null}}",
            " \r",
            GOOD + "\r",
            "{'protocol':1,'id':'é','command':'version'}");
    assertEquals(3, answers.size());
    assertEquals(0.1, rate(answers.get(0)), 1e-7);
    assertTrue(answers.get(0).get("text").asText().contains("optimal"));
    assertEquals(0.25, rate(answers.get(1)), 1e-7);
    assertFalse(answers.get(1).get("result").has("sensitivity"));
    assertEquals("é", answers.get(2).get("id").asText());
    assertEquals(1, answers.get(2).at("/result/protocol").asInt());
  }

  @Test
  void repeatedOptionsAndArgumentsDoNotPileUp() throws IOException {
    String sweep =
        "{'command':'sweep','arguments':['a,b'],'options':{'param':['a=1,1.5','b=1,1.2,1.4']}}";
    String compare =
        "{'command':'compare','arguments':['silver','constant'],'options':{'n':[1,2]}}";
    assertEquals(
        List.of(6, 4, 6, 4),
        serve(sweep, compare, sweep, compare).stream().map(a -> a.get("result").size()).toList());
  }

  @Test
  void aParserIsUsedAgainOnlyIfNothingWouldCarryOver() throws IOException {
    assertTrue(
        new Commands(Main.dispatcher()).parser("rate").isAsNew(),
        "each rate would pay for a new parser");
    String usual = "{'command':'rate','arguments':['1.2'],'text':true";
    List<JsonNode> answers = serve(usual + "}", usual + ",'options':{'digits':2}}", usual + "}");
    assertNotEquals(answers.get(0).get("text"), answers.get(1).get("text"));
    assertEquals(answers.get(0).get("text"), answers.get(2).get("text"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          rate silver | null | bad_request | not valid JSON
          [1] | null | bad_request | JSON object
          {'id':7,'command':'rate' | 7 | bad_request | ends inside
          {'id':7,'command':'version'} {} | 7 | bad_request | one request a line
          {'id':7} | 7 | bad_request | exactly one
          {'args':[1,[2]],'id':7} | 7 | bad_request | no field 'args'
          {'id':7,'protocol':2,'command':'version'} | 7 | bad_request | protocol 1
          {'id':7,'command':'rate','command':'rate'} | 7 | bad_request | a field is repeated
          {'id':7,'command':'rate','arguments':'silver'} | 7 | bad_request | an array
          {'id':7,'command':'rate','arguments':[[1,null]]} | 7 | bad_request | only strings
          {'id':7,'command':'rat'} | 7 | bad_input | unknown command
          {'id':7,'command':'serve'} | 7 | bad_input | running already
          {'id':7,'command':'rate','options':{'metod':1}} | 7 | bad_input | method
          {'id':7,'command':'rate','options':{'n':true}} | 7 | bad_input | needs a value
          {'id':7,'command':'rate','options':{'sensitivity':0}} | 7 | bad_input | true or false
          {'id':7,'command':'rate','arguments':[[-1,2]]} | 7 | bad_input | positive
          {'id':7,'command':'rate','arguments':['silver']} | 7 | bad_input | number of steps
          {'id':7,'command':'verify','arguments':[{}]} | 7 | bad_input | (inline)
          """)
  void aBadRequestGetsAnErrorAndTheNextOneWorks(String line, String id, String kind, String cause)
      throws IOException {
    List<JsonNode> answers = serve(line, GOOD);
    assertEquals(id, answers.get(0).get("id").toString());
    assertEquals(kind, answers.get(0).at("/error/kind").asText());
    assertTrue(answers.get(0).at("/error/message").asText().contains(cause), answers.toString());
    assertEquals(0.25, rate(answers.get(1)), 1e-7);
  }

  @Test
  void everyDamagedLineGetsOneAnswer() throws IOException {
    Random random = new Random(1);
    String whole = "{'id':1,'command':'version','arguments':[[1],{'a':[]}],'options':{'b':true}}";
    String[] lines = new String[500];
    for (int i = 0; i < lines.length; i++) {
      StringBuilder line = new StringBuilder(whole);
      line.setCharAt(random.nextInt(whole.length()), "{}[]',:\\\0é1".charAt(random.nextInt(11)));
      lines[i] = line.substring(0, i % 2 == 0 ? whole.length() : 1 + random.nextInt(70));
    }
    assertEquals(lines.length, serve(lines).size());
  }

  @Test
  void aRequestPastTheLimitIsRefusedByItsId() throws IOException {
    String start = "{'id':3,'command':'version'}";
    String full = start + " ".repeat(LIMIT - start.length());
    List<JsonNode> answers = serve(full, full + " ", full + "x".repeat(3 * LIMIT), GOOD);
    assertTrue(answers.get(0).has("result"));
    for (JsonNode refused : answers.subList(1, 3)) {
      assertEquals(3, refused.get("id").asInt());
      assertTrue(refused.at("/error/message").asText().contains("limit of " + LIMIT));
    }
    assertEquals(0.25, rate(answers.get(3)), 1e-7);
  }

  @Test
  void anObjectStandsForAFileAndReachesAHandlerUnchanged() throws IOException {
    JsonNode answer = serve("{'command':'rate','arguments':[{'steps':[1,1]}]}").get(0);
    assertEquals(0.125, rate(answer), 1e-7);
    assertEquals("(inline)", answer.at("/result/schedule").asText());

    Handler echo =
        (request, job) -> {
          byte[] bytes = ((Value.Document) request.arguments().get(0)).open().readAllBytes();
          return Answer.of(new Fields().put("got", new String(bytes, UTF_8)));
        };
    InputStream in = input("{'id':'é','command':'echo','arguments':[ {'μ': 0.10 } ]}");
    assertEquals(
        "{\"μ\": 0.10 }", serve(Map.of("echo", echo), in).get(0).at("/result/got").asText());
  }

  @Test
  void aBatchKeepsItsOrderAndSurvivesABadItem() throws IOException {
    JsonNode all = serve("{'command':'rate','each':[[1,1,1],'silvr',[1],[1,1]]}").get(0);
    assertEquals(2, all.get("exit").asInt());
    assertEquals(1 / 12.0, rate(all.at("/result/0")), 1e-7);
    assertEquals("bad_input", all.at("/result/1/error/kind").asText());
    assertEquals(0.25, rate(all.at("/result/2")), 1e-7);
    assertEquals(0.125, rate(all.at("/result/3")), 1e-7);
  }

  @Test
  void aFaultyHandlerCostsOnlyItsRequest() throws IOException {
    Handler faulty =
        (request, job) -> {
          throw new AssertionError("oops");
        };
    List<JsonNode> answers = serve(Map.of("faulty", faulty), input("{'command':'faulty'}", GOOD));
    assertEquals("internal", answers.get(0).at("/error/kind").asText());
    assertEquals(0.25, rate(answers.get(1)), 1e-7);
  }

  @Test
  void progressComesUntilACancellationStopsRunningAndWaitingWork() throws IOException {
    CountDownLatch reported = new CountDownLatch(1);
    InputStream rest = input("{'cancel':9}", "{'cancel':2}", "{'cancel':1}", GOOD);
    InputStream first =
        input("{'id':1,'command':'endless','progress':true}", "{'id':2,'command':'endless'}", "");
    InputStream in =
        new InputStream() {
          @Override
          public int read() {
            throw new UnsupportedOperationException();
          }

          @Override
          public int read(byte[] bytes, int offset, int length) throws IOException {
            if (first.available() > 0) {
              return first.read(bytes, offset, length);
            }
            while (reported.getCount() > 0) {
              LockSupport.parkNanos(1_000_000);
            }
            return rest.read(bytes, offset, length);
          }
        };
    List<JsonNode> answers = new ArrayList<>();
    Server.Output output =
        line -> {
          JsonNode event = new ObjectMapper().readTree(line);
          if (event.at("/progress/total").asInt() == 4) {
            reported.countDown();
          } else if (!event.has("progress")) {
            answers.add(event);
          }
        };
    new Server(Main.dispatcher(), Map.of("endless", ENDLESS), output, LIMIT).serve(in, true);
    assertTrue(answers.get(0).at("/result/stopped").asBoolean());
    assertEquals("cancelled", answers.get(1).at("/error/kind").asText());
    assertEquals(0.25, rate(answers.get(2)), 1e-7);
  }

  @Test
  void endsDuringWorkWhenItsClientIsGone() throws IOException {
    String request = "{'command':'endless','progress':true}";
    new Server(Main.dispatcher(), Map.of("endless", ENDLESS), line -> {}, LIMIT)
        .serve(input(request), false);
    Server.Output broken =
        line -> {
          throw new IOException("Broken pipe");
        };
    Server server = new Server(Main.dispatcher(), Map.of("endless", ENDLESS), broken, LIMIT);
    assertThrows(IOException.class, () -> server.serve(input(request), true));
  }
}
