package io.uiqa.audit.onboarding.empty;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.uiqa.model.network.Reply;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EmptiedResponseTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          [{'a':'one'}] | []
          {'content':[{'a':'one'},{'a':'two'}],'totalElements':9,'size':20,'last':false} | {'content':[],'totalElements':0,'size':20,'last':true}
          {'count':2,'next':'/a?page=2','results':[{'a':'one'}]} | {'count':0,'next':null,'results':[]}
          {'data':{'edges':[{'node':{'a':'one'}}],'pageInfo':{'hasNextPage':true}}} | {'data':{'edges':[],'pageInfo':{'hasNextPage':false}}}
          {'columns':['a'],'rows':[['one'],['two']],'accountId':7} | {'columns':['a'],'rows':[],'accountId':7}
          {'hits':{'total':{'value':3},'hits':[{'a':'one'},{'a':'two'}]}} | {'hits':{'total':{'value':0},'hits':[]}}
          """)
  void listsAreEmptiedAndTheirTotalsZeroed(String full, String empty) {
    assertThat(EmptiedResponse.of(full.replace('\'', '"')).orElseThrow().body())
        .hasToString(empty.replace('\'', '"'));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "<ul>", "[]", "[1,2]", "null", "{\"id\":1,\"tags\":[\"one\",\"two\"]}"})
  void aRecordOrAnythingElseIsNoList(String body) {
    assertThat(EmptiedResponse.of(body)).isEmpty();
  }

  @Test
  void totalsInHeadersAreZeroedAndTheLengthAndCredentialsAreDropped() {
    Reply reply =
        EmptiedResponse.of("[{}]")
            .orElseThrow()
            .reply(
                "application/json",
                Map.of(
                    "content-range",
                    "items 0-9/57",
                    "x-total-count",
                    "57",
                    "content-length",
                    "4",
                    "x-csrf-token",
                    "abc"));

    assertThat(reply.headers())
        .isEqualTo(Map.of("content-range", "items 0-0/0", "x-total-count", "0"));
  }

  @Test
  void whatIsEmptiedKeepsItsMembersAndHasNoListLeft() {
    Random random = new Random(1);
    int emptied = 0;
    for (int round = 0; round < 500; round++) {
      JsonNode full = anyOf(random, 0);
      Optional<EmptiedResponse> result = EmptiedResponse.of(full.toString());
      if (result.isPresent()) {
        emptied++;
        JsonNode body = result.get().body();
        assertThat(body.properties())
            .map(Map.Entry::getKey)
            .isEqualTo(full.properties().stream().map(Map.Entry::getKey).toList());
        assertThat(EmptiedResponse.of(body.toString())).as("%s", full).isEmpty();
      }
    }
    assertThat(emptied).isGreaterThan(50);
  }

  @Test
  void aTokenBesideTheListIsNotKept() {
    String response =
        "{'items':[{'name':'A fern in a"
            + " pot'}],'sortKey':'name','me':{'csrfToken':'0123456789abcdef'}}";

    assertThat(EmptiedResponse.of(response.replace('\'', '"')).orElseThrow().body().toString())
        .contains("\"name\"")
        .doesNotContain("0123456789abcdef");
  }

  private static JsonNode anyOf(Random random, int depth) {
    int kind = depth > 3 ? 2 + random.nextInt(2) : random.nextInt(4);
    ObjectNode object = JSON.createObjectNode();
    ArrayNode list = JSON.createArrayNode();
    for (int count = kind < 2 ? random.nextInt(4) : 0; count > 0; count--) {
      JsonNode inner = anyOf(random, depth + 1);
      list.add(inner);
      object.set(List.of("items", "total", "data", "page").get(random.nextInt(4)), inner);
    }
    return List.of(object, list, object.textNode("some text"), object.numberNode(7)).get(kind);
  }
}
