package io.uiqa.explore;

import io.uiqa.config.BaseUrl;
import io.uiqa.config.Log;
import io.uiqa.config.PageName;
import io.uiqa.config.Url;
import io.uiqa.driver.Tab;
import io.uiqa.experiment.TabPool;
import io.uiqa.model.experiment.Attempt;
import io.uiqa.model.map.Page;
import io.uiqa.model.page.Screen;
import io.uiqa.model.step.Step;
import io.uiqa.model.step.Verb;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Makes records again on fresh data, and leads the pages that need them to where they are now. */
final class RecordReplay {
  private final BaseUrl base;
  private final UserSessions entrances;
  private final TabPool tabs;
  private final Log log;

  RecordReplay(BaseUrl base, UserSessions entrances, TabPool tabs, Log log) {
    this.base = base;
    this.entrances = entrances;
    this.tabs = tabs;
    this.log = log;
  }

  /**
   * A form that is refused is no error, since on data that is not fresh its record is still there.
   *
   * @param pages the names of those that need the records
   */
  void create(List<Step> creations, Collection<String> pages) {
    RecordAddresses moved = new RecordAddresses();
    List<Address> linked = new ArrayList<>();
    for (Step creation : creations) {
      if (tabs.budget().isOver()) {
        break;
      }
      log.info(StringUtils.capitalize(creation.toString()));
      String form = PageName.addressOf(creation.label());
      entrances.relocate(base.resolve(form), base.resolve(moved.of(form).orElse(form)));
      List<Address> shown = send(creation);
      shown.stream()
          .limit(1)
          .filter(landed -> !creation.value().isEmpty() && isLike(landed, creation.value()))
          .forEach(landed -> moved.add(creation.value(), landed.path()));
      linked.addAll(0, shown);
    }
    for (String page : pages) {
      String path = PageName.addressOf(page);
      entrances.relocate(
          base.resolve(path), base.resolve(moved.of(path).orElseGet(() -> newest(linked, path))));
    }
  }

  /** Where the app has only listed a record, the highest id of its kind stands for it. */
  private String newest(List<Address> linked, String path) {
    List<String> alike =
        linked.stream().filter(link -> isLike(link, path)).map(Address::path).toList();
    return alike.contains(path)
        ? path
        : alike.stream()
            .max(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))
            .orElse(path);
  }

  private boolean isLike(Address address, String path) {
    return address.template().equals(Address.asWritten(base, base.resolve(path)).template());
  }

  /** Gives the address at which the tab has landed, and then its links. */
  private List<Address> send(Step creation) {
    Page end = NamedPages.pageOf(base, creation.label(), withTheirValues(creation), false);
    Attempt<List<Address>> attempt =
        entrances.inOneSession(() -> tabs.map(List.of(end), this::addressesAfter)).get(0);
    if (attempt instanceof Attempt.Failed<List<Address>> failed) {
      log.warn("The record was not created. " + failed.trouble().reason());
    }
    return attempt instanceof Attempt.Done<List<Address>> done ? done.result() : List.of();
  }

  private List<Address> addressesAfter(Tab tab, Page end) {
    entrances.require(tab, end, Screen.DESKTOP);
    Stream<Url> links =
        PageOutline.Change.of(tab).links().stream().flatMap(link -> Url.parse(link.url()).stream());
    return Stream.concat(tab.url().stream(), links).map(url -> Address.landed(base, url)).toList();
  }

  /**
   * A name that was typed may be a part of the record's address. Valid values stay when a form is
   * filled.
   */
  private static List<Step> withTheirValues(Step creation) {
    List<Step> steps = creation.fields();
    return steps.stream()
        .skip(creation.label().contains(PageName.JOURNEY) ? 0 : 1)
        .flatMap(
            step ->
                Stream.concat(
                    step.fields().stream()
                        .filter(entry -> !entry.value().isEmpty())
                        .map(entry -> entry.as(Verb.TYPE, entry.value())),
                    Stream.of(step.entering(List.of()))))
        .toList();
  }
}
