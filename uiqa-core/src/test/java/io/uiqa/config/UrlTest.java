package io.uiqa.config;

import static io.uiqa.testing.Given.url;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UrlTest {
  @ParameterizedTest
  @CsvSource({
    "HTTP://LocalHost:80, http://localhost/",
    "https://a.example:443?x, https://a.example/?x",
    "http://my_app:8080/a b/é|100%, http://my_app:8080/a%20b/%C3%A9%7C100%25",
    "http://user:secret@[::1]:81/#/a#b, http://[::1]:81/#/a%23b"
  })
  void aUrlHasOneSpelling(String written, String spelled) {
    assertThat(url(written)).hasToString(spelled);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "/a",
        "ftp://a.example",
        "javascript:go()",
        "http://",
        "http://a b/",
        "http://a.example\\@localhost/"
      })
  void whatIsNoWebAddressIsRefused(String text) {
    assertThat(Url.parse(text)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "localhost:8080,true",
    "shop.localhost,true",
    "127.0.0.2,true",
    "[::1],true",
    "localhost.example,false",
    "127.0.0.1.example,false",
    "notlocalhost,false"
  })
  void loopbackIsToldByTheWholeHost(String host, boolean loopback) {
    assertThat(url("http://" + host).isLoopback()).isEqualTo(loopback);
  }

  @ParameterizedTest
  @CsvSource({
    "/shop, /a, /shop/a", "/shop/, a, /shop/a", "/shop/index.html, a?b=1, /shop/a?b=1",
        "/shop, /, /shop/",
    "/shop/app.html, #/a, /shop/app.html#/a", "/shop, a/../b/, /shop/b/", "/v1.2, a, /v1.2/a",
        "/, //a.example, /a.example"
  })
  void aPageLiesUnderTheBaseUrl(String base, String page, String expected) {
    assertThat(new BaseUrl(url("http://h" + base)).resolve(page))
        .hasToString("http://h" + expected);
  }

  @ParameterizedTest
  @CsvSource({
    "http://h/shop, /",
    "http://h/shop/a?b#/c, /a?b#/c",
    "http://h/shopping,",
    "http://h:81/shop/a,"
  })
  void onlyAUrlUnderTheBaseUrlHasAPath(String url, String path) {
    assertThat(new BaseUrl(url("http://h/shop")).pathOf(url(url)).orElse(null)).isEqualTo(path);
  }

  @ParameterizedTest
  @CsvSource({
    "/admin/**, /admin, true",
    "admin/**, /admin/a/b?c, true",
    "/admin/**, /administration, false",
    "/a/*, /a/b/c, false",
    "**/*.pdf, /a/b.pdf, true",
    "**/*.pdf, /b.pdf, true",
    "/**/edit, /edit, true",
    "/orders/{id}, /orders/7/, true",
    "/a.b, /axb, false",
    "/café, /caf%C3%A9, true",
    "/users/*, /#/users/1, true",
    "/list?page=*, /list?page=2, true",
    "/list?page=*, /list, false",
    "/, /#/users, false",
    "#/users/*, /#/users/1, true",
    "/a, /a#top, true"
  })
  void aPatternMatchesAsInAnt(String pattern, String page, boolean matches) {
    assertThat(new PathPattern(pattern).matches(page)).isEqualTo(matches);
  }
}
