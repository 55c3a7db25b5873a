package io.uiqa.model.map;

import io.uiqa.config.Url;
import io.uiqa.model.finding.NotChecked;
import io.uiqa.model.step.Step;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the explorer has found of the app. Every audit takes its subjects from here.
 *
 * @param pages the first of each view, and then further samples
 * @param views the name of each page's view, by the page's path
 * @param uses the controls that were tried, in that order
 * @param operations the requests, each with one action that causes it
 * @param created the records that the explorer has made
 * @param links the addresses with a query that the main user's pages link to, one of each kind
 */
public record AppMap(
    Url base,
    List<Page> pages,
    Map<String, String> views,
    List<Use> uses,
    List<Operation> operations,
    List<Creation> created,
    ApiLeads apiLeads,
    List<Url> links,
    List<SuspectPage> suspects,
    List<Gap> gaps) {

  /**
   * A form that was sent, and taken.
   *
   * @param step makes such a record again
   * @param neededBy the pages that are there only because of it
   */
  public record Creation(Action form, String request, Step step, Set<String> neededBy) {
    /** Where the app then showed the record, or empty. */
    public String address() {
      return step.value();
    }
  }

  /**
   * Where an OpenAPI document may be.
   *
   * @param documents what pages fetch as one, and then what they name
   * @param scripts the app's own, which may name one
   */
  public record ApiLeads(List<Url> documents, List<Url> scripts) {}

  /** The pages, but for those that are known not to load. */
  public List<Page> loaded() {
    Set<String> failed = gapsOf(Gap.Kind.PAGE).map(Gap::subject).collect(Collectors.toSet());
    return pages.stream().filter(page -> !failed.contains(page.path())).toList();
  }

  /** What has to be done on fresh data before a page is there. */
  public List<Step> creationsFor(String page) {
    return created.stream().filter(one -> one.neededBy.contains(page)).map(Creation::step).toList();
  }

  public List<Action> forms() {
    return uses.stream().filter(Use::isForm).map(Use::action).toList();
  }

  public int reachedViews() {
    return Set.copyOf(views.values()).size();
  }

  public int knownViews() {
    return reachedViews() + (int) gapsOf(Gap.Kind.VIEW).count();
  }

  public int knownForms() {
    Set<String> tried = forms().stream().map(Action::formName).collect(Collectors.toSet());
    return forms().size()
        + (int) gapsOf(Gap.Kind.FORM).filter(gap -> !tried.contains(gap.subject())).count();
  }

  /** The menus, tabs and dialogs of a page, each after the one that it opens from. */
  public List<State> openedOn(Page page) {
    return uses.stream()
        .filter(use -> use.action().page().path().equals(page.path()))
        .flatMap(use -> use.opens().stream())
        .toList();
  }

  /** The part that an earlier stage of this map did not have. */
  public AppMap beyond(AppMap earlier) {
    List<Page> added =
        pages.stream().filter(page -> !earlier.views.containsKey(page.path())).toList();
    Set<Action> tried = earlier.uses.stream().map(Use::action).collect(Collectors.toSet());
    List<Use> newUses = uses.stream().filter(use -> !tried.contains(use.action())).toList();
    List<Operation> newOperations =
        operations.stream().filter(one -> !earlier.operations.contains(one)).toList();
    List<SuspectPage> newSuspects =
        suspects.stream().filter(one -> !earlier.suspects.contains(one)).toList();
    return new AppMap(
        base,
        added,
        views,
        newUses,
        newOperations,
        created,
        apiLeads,
        links,
        newSuspects,
        List.of());
  }

  /** The gaps of these kinds for a report. */
  public List<NotChecked> notChecked(Gap.Kind... kinds) {
    return Gap.forReport(gapsOf(kinds).toList());
  }

  /** Whether no limit and no fault has kept the explorer from anything of these kinds. */
  public boolean isComplete(Gap.Kind... kinds) {
    return gapsOf(kinds).noneMatch(Gap::cutShort);
  }

  private Stream<Gap> gapsOf(Gap.Kind... kinds) {
    Set<Gap.Kind> wanted = Set.of(kinds);
    return gaps.stream().filter(gap -> wanted.contains(gap.kind()));
  }
}
