package io.uiqa.model.safety;

import static io.uiqa.testing.Given.settings;
import static io.uiqa.testing.Given.url;
import static org.assertj.core.api.Assertions.assertThat;

import io.uiqa.model.safety.Request.Kind;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SafetyTest {
  private static final String APP = "http://localhost:8080/shop";
  private static final String ABROAD = "https://other.example";

  private static Safety safety(String... entries) {
    return new Safety(url(APP), settings(entries));
  }

  private static Request page(String url) {
    return Request.get(url(url), Kind.PAGE);
  }

  private static Request send(String method, String url, String body) {
    return new Request(method, url(url), Kind.DATA, Map.of(), body);
  }

  @Test
  void aForeignOriginIsReadButNeitherVisitedNorWrittenTo() {
    Safety safety = safety("allowDestructive=true");
    assertThat(safety.objection(Request.get(url(ABROAD), Kind.ASSET))).isEmpty();
    assertThat(safety.objection(Request.get(url(ABROAD), Kind.FRAME))).isEmpty();
    assertThat(safety.objection(page(ABROAD))).get().asString().contains("appOrigins");
    assertThat(safety.objection(page("http://localhost:8081/shop"))).isPresent();
    assertThat(safety.objection(send("POST", ABROAD, ""))).get().asString().contains("writes");
  }

  @Test
  void blockThirdPartyRefusesReadsTooButNotFromAppOrigins() {
    Request font = Request.get(url(ABROAD + "/font.woff2"), Kind.ASSET);
    assertThat(safety("blockThirdParty=true").objection(font))
        .get()
        .asString()
        .contains("blockThirdParty");
    assertThat(safety("blockThirdParty=true", "appOrigins=" + ABROAD + ":443/x").objection(font))
        .isEmpty();
  }

  @Test
  void readOnlyIsTheDefaultAwayFromLoopback() {
    Request order = send("POST", ABROAD + "/orders", "");
    assertThat(new Safety(url(ABROAD), settings()).objection(order))
        .get()
        .asString()
        .contains("not on loopback");
    assertThat(new Safety(url(ABROAD), settings("readOnly=false")).objection(order)).isEmpty();
    assertThat(safety().objection(send("POST", APP + "/orders", ""))).isEmpty();
  }

  @Test
  void aReadOnlyCopyRefusesWritesAndLeavesTheOriginalAlone() {
    Safety safety = safety("allowDestructive=true");
    assertThat(safety.readOnly().objection(send("POST", APP, ""))).isPresent();
    assertThat(safety.objection(send("POST", APP, ""))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          true  | {"query": "{ orders { id } }"}
          true  | {"query": "query mutation($a: In = {b: 1}) { mutation(s: \\"} mutation {\\") }"}
          true  | {"query": "# mutation\\nfragment F on A { id } query { a { ...F } }"}
          true  | [{"query": "{ a }"}, {"query": "query B { b }"}]
          false | {"query": "mutation { addOrder { id } }"}
          false | {"query": "query A { a } mutation B { b }", "operationName": "B"}
          false | [{"query": "{ a }"}, {"query": "mutation { b }"}]
          false | [{"query": "{ a }"}, {"id": "persisted"}]
          false | {"query": "red shoes"}
          false | {"query": "query"}
          false | {"query": {"match": "x"}}
          false | []
          """)
  void readOnlyLetsOnlyGraphQlQueriesThrough(boolean allowed, String body) {
    assertThat(safety("readOnly=true").objection(send("POST", APP + "/graphql", body)).isEmpty())
        .isEqualTo(allowed);
  }

  @Test
  void aMutationIsAWriteEvenInAGet() {
    Safety safety = safety("readOnly=true");
    assertThat(safety.objection(send("GET", APP + "/graphql?query=mutation+%7Badd%7D", "")))
        .isPresent();
    assertThat(safety.objection(send("GET", APP + "/search?query=mutation", ""))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          PUT    | /orders/1                |
          patch  | /orders/1                |
          DELETE | /orders/1                |
          POST   | /orders/1?_method=put    |
          POST   | /orders/1                | a=1&_method=PATCH
          POST   | /orders/1                | {"_method": "PUT"}
          POST   | /orders                  | action=delete&id=1
          POST   | /orders/bulk-delete-old-rows |
          POST   | /account/change-password |
          POST   | /password/reset          |
          POST   | /actuator/shutdown       |
          POST   | /graphql                 | {"query": "mutation { gone: deleteOrder(id: 1) { id } }"}
          """)
  void changesToExistingDataNeedAllowDestructive(String method, String path, String body) {
    Request request = send(method, APP + path, body == null ? "" : body);
    assertThat(safety().objection(request)).get().asString().contains("allowDestructive");
    assertThat(safety("allowDestructive=true").objection(request)).isEmpty();
  }

  @Test
  void aMethodIsOverriddenByAHeaderOrAMultipartField() {
    Map<String, String> header = Map.of("x-http-method-override", "delete");
    Map<String, String> multipart = Map.of("content-type", "multipart/form-data; boundary=b");
    String parts = "--b\r\nContent-Disposition: form-data; name=\"_method\"\r\n\r\nPUT\r\n--b--";
    assertThat(safety().objection(new Request("GET", url(APP), Kind.DATA, header, ""))).isPresent();
    assertThat(safety().objection(new Request("POST", url(APP), Kind.PAGE, multipart, parts)))
        .isPresent();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/logout",
        "/users/sign_out",
        "/Account/LogOff",
        "/logout.php",
        "/logout;jsessionid=1A",
        "/orders/17/delete",
        "/deleteUser?id=1",
        "/user_delete.jsp",
        "/cart?action=remove",
        "/list?delete=17",
        "/?logout",
        "/admin/reset",
        "/#/logout",
        "/kunden/3/l%C3%B6schen",
        "/deconnexion",
        "/%E5%88%A0%E9%99%A4/3"
      })
  void aDestructiveLinkIsRefused(String path) {
    assertThat(safety().objection(page(APP + path))).get().asString().contains("allowDestructive");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/blog/how-to-delete-files",
        "/blog/remove-stains-from-wool",
        "/css/reset.css",
        "/icons/delete.svg",
        "/forgot-password.html",
        "/reset-password",
        "/password/reset",
        "/account/change-password",
        "/presets",
        "/deleted-items",
        "/search?q=delete",
        "/list?reset=false",
        "/catalog/outdoor",
        "/skills",
        "/login",
        "/docs#delete"
      })
  void aHarmlessLookAlikeIsNotRefused(String path) {
    assertThat(safety().objection(page(APP + path))).isEmpty();
  }

  @Test
  void theBaseUrlAndNamedPagesAreOpenedWhateverTheyAreCalled() {
    assertThat(safety("pages=reset").objection(page(APP + "/reset"))).isEmpty();
    assertThat(safety("pages=reset").objection(send("POST", APP + "/reset", ""))).isPresent();
    assertThat(safety("pages=" + ABROAD).objection(page(ABROAD))).isPresent();
    Safety inOddContext = new Safety(url("http://localhost/purge"), settings());
    assertThat(inOddContext.objection(page("http://localhost/purge/about"))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Delete",
        "Sign out",
        "LOG-OUT",
        "Reset all filters",
        "Change password",
        "Konto löschen",
        "Se déconnecter",
        "削除する",
        "حذف",
        "Удалить"
      })
  void aDestructiveControlIsRefused(String label) {
    assertThat(safety().objectionToControl(label)).isPresent();
    assertThat(safety("allowDestructive=true").objectionToControl(label)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "Menu",
        "Presets",
        "Deleted items",
        "Forgot password?",
        "Sign in",
        "Catalog outlet",
        "Skills"
      })
  void anOrdinaryControlIsUsed(String label) {
    assertThat(safety().objectionToControl(label)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "Sign out,false",
    "Delete this order,false",
    "Change password,true",
    "How to delete old files,true",
    "退出登录,false"
  })
  void aLinkIsJudgedMoreMildlyThanAButton(String label, boolean followed) {
    assertThat(safety().objectionToLink(label).isEmpty()).isEqualTo(followed);
  }

  @Test
  void avoidCoversOperationsAndUrlsEvenWithAllowDestructive() {
    Safety safety =
        safety(
            "allowDestructive=true",
            "avoid=POST /orders/{id}/pay, /admin/**, " + ABROAD + "/ads/*, #/billing");
    assertThat(safety.objection(send("POST", APP + "/orders/7/pay", "")))
        .contains("It matches 'POST /orders/{id}/pay' in avoid");
    assertThat(safety.objection(send("GET", APP + "/orders/7/pay", ""))).isEmpty();
    assertThat(safety.objection(page(APP + "/admin"))).isPresent();
    assertThat(safety.objection(page(APP + "/administration"))).isEmpty();
    assertThat(safety.objection(page(APP + "/#/billing"))).isPresent();
    assertThat(safety.objection(send("GET", ABROAD + "/ads/1", ""))).isPresent();
    assertThat(safety.objection(send("GET", ABROAD + "/admin", ""))).isEmpty();
  }

  @Test
  void avoidCoversLabelsAndHandsOnSelectors() {
    Safety safety =
        safety("avoid=Send invoice, .danger, #pay, nav a[href='/x'], /admin/**, POST /orders");
    assertThat(safety.objectionToControl("Send  Invoice now"))
        .contains("It matches 'Send invoice' in avoid");
    assertThat(safety.objectionToControl("Pay")).isEmpty();
    assertThat(safety.avoidedSelectors()).containsExactly(".danger", "#pay", "nav a[href='/x']");
  }

  @Test
  void aRequestPrintsNoSecret() {
    Request request =
        new Request("post", url(APP + "?token=s3"), Kind.DATA, Map.of("cookie", "s3"), "s3");
    assertThat(request).hasToString("POST " + APP);
  }
}
