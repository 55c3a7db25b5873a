package io.uiqa.discovery;

import io.uiqa.safety.Request;
import io.uiqa.safety.Safety;
import io.uiqa.settings.BaseUrl;
import io.uiqa.settings.Parameters;
import io.uiqa.settings.Settings;
import io.uiqa.settings.Url;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** The addresses that the crawl may still open, in an order that depends only on the app. */
final class Frontier {
  private static final Pattern FILE =
      Pattern.compile(
          "(?i)\\.(pdf|zip|gz|tgz|tar|jar|war|exe|dmg|msi|apk|png|jpe?g|gif|svg|webp|avif|ico|mp[34]|webm|mov|wav|css|xml|rss|atom|txt|csv|ics|docx?|xlsx?|pptx?)$");

  private final BaseUrl base;
  private final Settings settings;
  private final Safety safety;
  private final Omissions omissions;
  private final Sampling sampling;
  private final Map<Url, Lead> waiting = new LinkedHashMap<>();
  private final Set<Url> offered = new HashSet<>();
  private final Set<String> settled = new HashSet<>();
  private final Variants variants = new Variants();

  Frontier(BaseUrl base, Settings settings, Safety safety, Omissions omissions) {
    this.base = base;
    this.settings = settings;
    this.safety = safety;
    this.omissions = omissions;
    this.sampling = new Sampling(settings.get(Parameters.SAMPLES_PER_TEMPLATE));
  }

  /** Adds an address that is opened for its links even when it is out of bounds. */
  void start(Address address) {
    if (offered.add(address.url())) {
      waiting.put(address.url(), Lead.of(address, "", true));
    }
  }

  void offer(Survey.Link link, String source) {
    Optional<Url> url = Url.parse(link.url()).filter(safety::isApp);
    if (url.isEmpty()) {
      return;
    }
    Optional<String> objection =
        link.avoided()
            ? Optional.of("Its link matches a selector in avoid")
            : safety.objectionToLink(link.label());
    if (objection.isPresent()) {
      omissions.add(Address.of(base, url.get()), objection.get());
    } else {
      offer(url.get(), source, link.navigation());
    }
  }

  void offer(Url url, String source, boolean inMenu) {
    Address address = Address.of(base, url);
    if (!safety.isApp(url) || FILE.matcher(url.path()).find()) {
      return;
    }
    Lead lead = Lead.of(address, source, inMenu);
    if (!offered.add(address.url())) {
      if (inMenu) {
        waiting.computeIfPresent(
            address.url(), (known, first) -> Lead.of(address, first.source(), true));
      }
      return;
    }
    Optional<String> objection = objection(address);
    if (objection.isPresent()) {
      omissions.add(address, objection.get());
    } else {
      waiting.put(address.url(), lead);
      sampling.found(lead);
    }
  }

  /** Why the address is out of bounds, if it is. */
  Optional<String> objection(Address address) {
    if (base.pathOf(address.url()).isEmpty()) {
      return Optional.of("Lies outside baseUrl");
    }
    List<String> spellings = List.of(address.path(), address.key());
    if (settings.get(Parameters.EXCLUDES).stream()
        .anyMatch(pattern -> spellings.stream().anyMatch(pattern::matches))) {
      return Optional.of("Matches excludes");
    }
    var includes = settings.get(Parameters.INCLUDES);
    if (!includes.isEmpty()
        && includes.stream().noneMatch(pattern -> spellings.stream().anyMatch(pattern::matches))) {
      return Optional.of("Matches none of includes");
    }
    return safety.objection(Request.get(address.url(), Request.Kind.PAGE));
  }

  /** Takes the next addresses to open. No two of them are spellings of one page. */
  List<Lead> nextWave(int most) {
    List<Lead> queue = new ArrayList<>(remaining());
    queue.sort(Comparator.comparing(sampling::isMoreOfTheSame));
    List<Lead> wave = new ArrayList<>();
    for (int i = 0; i < queue.size() && wave.size() < most; i++) {
      Lead next = queue.get(i);
      if (fits(next, wave)) {
        // Neighbours in a list are often alike where the list is not, so its end is sampled too.
        Lead lead =
            sampling.completedBy(next, wave).stream()
                .flatMap(
                    family ->
                        queue.stream()
                            .filter(
                                other -> other.families().contains(family) && fits(other, wave)))
                .reduce(next, (first, second) -> second);
        wave.add(lead);
        waiting.remove(lead.address().url());
        sampling.tried(lead);
      }
    }
    return wave;
  }

  private boolean fits(Lead lead, List<Lead> wave) {
    return wave.stream().noneMatch(other -> other.address().key().equals(lead.address().key()))
        && !sampling.awaits(lead, wave);
  }

  /** What is still worth opening. */
  List<Lead> remaining() {
    for (Lead lead : List.copyOf(waiting.values())) {
      boolean known = settled.contains(lead.address().key());
      Optional<String> reason = known ? Optional.empty() : reasonToSkip(lead);
      reason.ifPresent(why -> omissions.add(lead.address(), why));
      if (known || reason.isPresent()) {
        waiting.remove(lead.address().url());
      }
    }
    return List.copyOf(waiting.values());
  }

  /**
   * Notes that a page has loaded, so that its other spellings need not. Those of an address that
   * failed are still tried: {@code /a/} may be missing where {@code /a} is not.
   *
   * @return false if it had loaded before
   */
  boolean settle(Lead lead, Survey survey) {
    boolean isNew = settled.add(lead.address().key());
    if (isNew) {
      sampling.loaded(lead, survey);
    }
    return isNew;
  }

  /** The path of an earlier page of the same document that shows just the same, if there is one. */
  Optional<String> twinOf(Address address, Survey survey) {
    return variants.twinOf(address, survey);
  }

  private Optional<String> reasonToSkip(Lead lead) {
    if (variants.areAllTheSame(lead.address())) {
      return Optional.of(
          "No query or fragment that was tried changed " + lead.address().document());
    }
    return sampling
        .standIn(lead)
        .map(template -> "Other pages of " + template + " were sampled in its place");
  }

  /** The page, with the siblings that it stands for. */
  Page asSample(Page page) {
    return sampling
        .sampledFamily(Address.asWritten(base, page.url()))
        .map(page::among)
        .orElse(page);
  }
}
