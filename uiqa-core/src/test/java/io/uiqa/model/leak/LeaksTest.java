package io.uiqa.model.leak;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LeaksTest {
  private static List<Leak.Kind> kinds(String text) {
    return Leaks.in(text).stream().map(Leak::kind).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          STACK_TRACE | at com.shop.Cart.total(Cart.java:42)
          STACK_TRACE | at java.base/java.lang.Thread.run(Thread.java:840)
          STACK_TRACE | {"trace":"java.lang.IllegalStateException: no\\n\\tat com.shop.Cart.&lt;init&gt;(Cart.java:7)"}
          STACK_TRACE | <pre>Error: no<br> &nbsp; &nbsp;at Layer.handle [as handle_request] (/srv/x/layer.js:95:5)</pre>
          STACK_TRACE | at http://localhost:8080/main.js:1:2044
          STACK_TRACE | File "/code/views.py", line 12, in index
          STACK_TRACE | at Shop.Cart.Total(Int32 id) in /src/Cart.cs:line 31
          STACK_TRACE | <b>Warning</b>: Undefined variable in <b>/code/cart.php</b> on line <b>12</b>
          SQL | SELECT id, name FROM users WHERE id = 4
          SQL | [select u1_0.id,u1_0.name from users u1_0 where u1_0.id=?]
          SQL | insert into orders (id, total) values (?, ?)
          SQL | update orders set total=? where id=?
          DATABASE_ERROR | ORA-00942: table or view does not exist
          DATABASE_ERROR | could not execute statement; constraint [uk_email]
          DATABASE_ERROR | duplicate key value violates unique constraint "users_email_key"
          DATABASE_ERROR | Cannot open jdbc:postgresql://db/shop
          PATH | Cannot write /var/lib/shop/uploads/a.png
          PATH | Cannot read C:\\inetpub\\new\\web.config
          PATH | {"error":"Cannot read C:\\\\inetpub\\\\new\\\\web.config"}
          PATH | ENOENT: no such file or directory, open '/data/x'
          ADDRESS | Upstream 10.0.3.17:8443 did not answer
          ADDRESS | connect ECONNREFUSED 127.0.0.1:5432
          PAYMENT_DETAIL | No such charge: ch_3MmlLrLkdIwHu7ix0snN0B15
          CLASS_NAME | Cannot deserialize value of type `java.lang.Integer` from String
          CLASS_NAME | org.hibernate.LazyInitializationException
          CLASS_NAME | NullPointerException
          CLASS_NAME | TypeError: Failed to fetch
          """)
  void internalsAreFoundAndNamed(Leak.Kind kind, String text) {
    assertThat(kinds(text)).first().isEqualTo(kind);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Select a date from the list",
        "SELECT A DATE FROM THE LIST",
        "SELECT ONE FROM THE LIST",
        "Select one from the list where you live",
        "Delete from your list where needed",
        "Update your set of filters",
        "Insert into the slot",
        "Version 10.2.0.1",
        "v10.0.0.1",
        "{\"version\":\"10.2.0.1\"}",
        "Release 1.2.3.4",
        "Windows 10.0.19041.1",
        "Chrome/10.0.0.0",
        "Enter an address, for example 192.168.1.10",
        "Failed to load http://127.0.0.1:8080/api.json",
        "No page at /home/products/shoes",
        "<script src=\"/app/node_modules/a/a.js\"></script>",
        "We open at 10:30:00",
        "Meet us at reception (Building 4)",
        "With the exception of Sundays",
        "Write to help@example.com.Thanks",
        "C:\\fakepath\\photo.png",
        "{\"error\":\"ValidationError\"}"
      })
  void ordinaryTextIsLeftAlone(String text) {
    assertThat(Leaks.in(text)).isEmpty();
  }

  @Test
  void theClassNamesOfATraceAreNoLeakOfTheirOwn() {
    assertThat(Leaks.in("java.lang.NullPointerException\n\tat com.shop.Cart.total(Cart.java:42)"))
        .containsExactly(new Leak(Leak.Kind.STACK_TRACE, "at com.shop.Cart.total(Cart.java:42)"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"leaks.txt", "stock-pages.txt"})
  void everyQuantifierIsBounded(String file) {
    for (Signatures.Signature signature : Signatures.read(file)) {
      String bare =
          signature.pattern().pattern().replaceAll("\\\\.", "x").replaceAll("\\[[^]]*]", "x");
      assertThat(bare).doesNotContainPattern("\\*|(?<![}?])\\+|,}");
    }
  }

  @Property(tries = 40, seed = "1")
  void twiceTheTextTakesTwiceTheSteps(@ForAll("fragments") List<String> fragments) {
    String unit = String.join("", fragments);
    String text = unit.repeat(6000 / unit.length());
    assertThat(steps(text + text))
        .isLessThan(steps(text) * 5 / 2)
        .isLessThan(text.length() * 4000L);
  }

  @Provide
  Arbitrary<List<String>> fragments() {
    return Arbitraries.of(
            "at ", "a", "A", ".", "/", "(", " ", "select ", "a.b,", "/home/", "com.", "1", "in ",
            "\\")
        .list()
        .ofMinSize(1)
        .ofMaxSize(4);
  }

  private static long steps(String text) {
    long[] reads = {0};
    Leaks.scan(
        new CharSequence() {
          @Override
          public int length() {
            return text.length();
          }

          @Override
          public char charAt(int index) {
            reads[0]++;
            return text.charAt(index);
          }

          @Override
          public CharSequence subSequence(int start, int end) {
            return text.subSequence(start, end);
          }

          @Override
          public String toString() {
            return text;
          }
        });
    return reads[0];
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          Spring Boot | <html><body><h1>Whitelabel Error Page</h1><p>No mapping</p>
          Tomcat | <h1>HTTP-Status 404 – nicht gefunden</h1><hr class="line" /><p><b>Type</b>
          Jetty | <h2>HTTP ERROR 404 Not Found</h2> <table> <tbody><tr><th>URI:</th><td>/x</td>
          Quarkus | <h1 class="container">Internal Server Error</h1><h2>Error id 0a1b2c3d-1</h2>
          nginx | <center><h1>502 Bad Gateway</h1></center> <hr><center>nginx/1.22.1</center>
          Express | <title>Error</title> </head> <body> <pre>Cannot GET /x</pre>
          Django | <body> <h1>Server Error (500)</h1><p></p> </body>
          """)
  void stockPagesAreKnown(String server, String html) {
    assertThat(StockPages.serverOf(html)).contains(server);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<h1>Not Found</h1><p>We could not find that plant. <a href=/>Go to the shop</a>",
        "<h1>How to replace the Whitelabel Error Page</h1>",
        "<title>Error</title></head><body><nav>Shop</nav><pre>Code 7</pre>"
      })
  void anAppsOwnPageIsNoStockPage(String html) {
    assertThat(StockPages.serverOf(html)).isEmpty();
  }
}
