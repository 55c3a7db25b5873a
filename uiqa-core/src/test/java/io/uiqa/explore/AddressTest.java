package io.uiqa.explore;

import static io.uiqa.testing.Given.url;
import static org.assertj.core.api.Assertions.assertThat;

import io.uiqa.config.BaseUrl;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AddressTest {
  static final BaseUrl BASE = new BaseUrl(url("http://localhost/shop"));

  static Address at(String page) {
    return Address.of(BASE, BASE.resolve(page));
  }

  @ParameterizedTest
  @CsvSource({
    "/, /index.html",
    "/, /#/",
    "/docs, /docs/index.php",
    "/a, /a/",
    "/a?x=1&y=2, /a?y=2&x=1",
    "/a, /a?utm_source=mail",
    "/#/a, /index.html#/a/"
  })
  void spellingsOfOnePageHaveOneKey(String one, String other) {
    assertThat(at(one).key()).isEqualTo(at(other).key());
  }

  @ParameterizedTest
  @CsvSource({"/, /index2.html", "/a, /A", "/a?x=1, /a?x=2", "/#/a, /#/b", "/a, /#/a"})
  void otherPagesHaveOtherKeys(String one, String other) {
    assertThat(at(one).key()).isNotEqualTo(at(other).key());
  }

  @Test
  void sessionIdsAndTokensNeverReachAReport() {
    assertThat(at("/a;jsessionid=S3?_csrf=S3&tab=x&access_token=S3").path()).isEqualTo("/a?tab=x");
    assertThat(at("/#/reset?token=S3&tab=x").path()).isEqualTo("/#/reset?tab=x");
  }

  @ParameterizedTest
  @CsvSource({
    "/orders/17, /orders/*",
    "/orders/404, /orders/*",
    "/orders/17/items/3, /orders/*/items/*",
    "/u/3f2504e0-4f89-11d3-9a0c-0305e82c3301, /u/*",
    "/q/12-red-shoes, /q/*",
    "/issues/AB-12, /issues/*",
    "/news/item-20240131.html, /news/*",
    "/item?id=7&tab=info, /item?id=*&tab=info",
    "/#/orders/17, /#/orders/*"
  })
  void idsAreMaskedInTheTemplate(String page, String template) {
    assertThat(at(page).template()).isEqualTo(template);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/404.html",
        "/500",
        "/errors/404",
        "/page_403.html",
        "/index2.html",
        "/v2/docs",
        "/2fa",
        "/facade",
        "/?page=about"
      })
  void namesAreNotIds(String page) {
    assertThat(at(page).template()).isEqualTo(page);
  }

  @Test
  void anyPartBelowTheTopLevelMayBeASlug() {
    assertThat(at("/users/ann/posts?sort=new").families())
        .containsExactly(
            "/users/ann/posts?sort=*", "/users/ann/*?sort=new", "/users/*/posts?sort=new");
    assertThat(at("/about").families()).isEmpty();
    assertThat(at("/app.html#/about").families()).isEmpty();
  }
}
