package io.uiqa.discovery;

import static io.uiqa.discovery.AddressTest.BASE;
import static io.uiqa.discovery.AddressTest.at;
import static io.uiqa.testing.Given.settings;
import static org.assertj.core.api.Assertions.assertThat;

import io.uiqa.finding.NotChecked;
import io.uiqa.safety.Safety;
import io.uiqa.settings.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class FrontierTest {
  private static final ToIntFunction<String> ALL_ALIKE = path -> 100;

  private Omissions omissions = new Omissions();

  /** Opens all that the frontier hands out. Pages have a large frame around one own part. */
  private List<String> crawl(
      List<String> links, boolean inMenu, ToIntFunction<String> layout, String... entries) {
    Settings settings = settings(entries);
    omissions = new Omissions();
    Frontier frontier = new Frontier(BASE, settings, new Safety(BASE.url(), settings), omissions);
    frontier.settle(Lead.of(at("/home"), "", true), survey(99));
    links.forEach(link -> frontier.offer(BASE.resolve(link), "/home", inMenu));
    List<String> opened = new ArrayList<>();
    for (List<Lead> wave = frontier.nextWave(8); !wave.isEmpty(); wave = frontier.nextWave(8)) {
      for (Lead lead : wave) {
        frontier.settle(lead, survey(layout.applyAsInt(lead.address().path())));
        opened.add(lead.address().path());
      }
    }
    assertThat(frontier.remaining()).isEmpty();
    return opened;
  }

  private static Survey survey(int ownPart) {
    return new Survey(
        List.of(),
        List.of(),
        Set.copyOf(Stream.concat(IntStream.range(0, 50).boxed(), Stream.of(ownPart)).toList()),
        0,
        0);
  }

  private static List<String> slugs(String prefix, int count) {
    return IntStream.range(0, count).mapToObj(i -> prefix + (char) ('a' + i)).toList();
  }

  @Example
  void pagesWithIdsAreSampledAndTheRestIsOneEntry() {
    List<String> orders = IntStream.range(1, 31).mapToObj(i -> "/orders/" + i).toList();
    assertThat(crawl(orders, false, String::hashCode, "samplesPerTemplate=2"))
        .containsExactly("/orders/1", "/orders/2");
    assertThat(omissions.list(Set.of()))
        .containsExactly(
            new NotChecked(
                "/orders/3, /orders/4, /orders/5 and 25 more",
                "Other pages of /orders/* were sampled in its place"));
  }

  @Example
  void manySlugsThatAreBuiltAlikeAreSampledFromBothEnds() {
    assertThat(crawl(slugs("/blog/", 20), false, ALL_ALIKE))
        .containsExactly("/blog/a", "/blog/b", "/blog/t");
  }

  @Example
  void slugsAreAllOpenedWhenTheyAreFewFlatInAMenuOrUnlike() {
    assertThat(crawl(slugs("/blog/", 7), false, ALL_ALIKE)).hasSize(7);
    assertThat(crawl(slugs("/", 20), false, ALL_ALIKE)).hasSize(20);
    assertThat(crawl(slugs("/theme/", 20), true, ALL_ALIKE)).hasSize(20);
    assertThat(
            crawl(
                slugs("/theme/", 20),
                false,
                path -> path.compareTo("/theme/e") < 0 ? 100 : path.hashCode()))
        .hasSize(20);
  }

  @Example
  void aLargeFamilyLetsOtherPagesGoFirst() {
    List<String> links =
        Stream.concat(slugs("/wiki/", 26).stream(), slugs("/", 9).stream()).toList();
    assertThat(crawl(links, false, String::hashCode))
        .hasSize(35)
        .containsSubsequence("/i", "/wiki/y");
  }

  @Example
  void whatIsOutOfBoundsIsListedWithItsReason() {
    List<String> links =
        List.of(
            "/a/x",
            "/a/old",
            "/b",
            "/a/logout",
            "../other",
            "/a/file.pdf",
            "http://localhost:81/a");
    assertThat(crawl(links, false, ALL_ALIKE, "includes=/a/**", "excludes=**/old"))
        .containsExactly("/a/x");
    assertThat(omissions.list(Set.of()))
        .containsExactly(
            new NotChecked("/a/old", "Matches excludes"),
            new NotChecked("/b", "Matches none of includes"),
            new NotChecked(
                "/a/logout", "It looks as if it signs out, and allowDestructive is not set"),
            new NotChecked("http://localhost/other", "Lies outside baseUrl"));
  }

  @Provide
  Arbitrary<List<String>> links() {
    return Arbitraries.of(
            "/a",
            "/b",
            "/c",
            "/d",
            "/e",
            "/f",
            "/g",
            "/h",
            "/1",
            "/2",
            "/3",
            "/4",
            "/",
            "/index.html",
            "?p=1",
            "?p=x",
            "#/a")
        .list()
        .ofMinSize(1)
        .ofMaxSize(3)
        .map(parts -> "/x" + String.join("", parts))
        .list()
        .ofMaxSize(60);
  }

  @Property(seed = "1", tries = 100)
  void everyLinkIsOpenedOnceOrListed(@ForAll("links") List<String> links) {
    List<String> opened =
        crawl(links, false, ALL_ALIKE).stream().map(path -> at(path).key()).toList();
    assertThat(opened).doesNotHaveDuplicates();
    Set<String> keys = Set.copyOf(links.stream().map(link -> at(link).key()).toList());
    int listed =
        omissions.list(Set.copyOf(opened)).stream()
            .map(NotChecked::subject)
            .mapToInt(
                subject ->
                    subject.endsWith(" more")
                        ? 3 + Integer.parseInt(subject.replaceAll(".* and | more", ""))
                        : 1)
            .sum();
    assertThat(opened.size() + listed).isEqualTo(keys.size());
  }
}
