package io.uiqa.audit.shared.cases;

import io.uiqa.audit.AuditContext;
import io.uiqa.audit.shared.cases.api.DescribedApi;
import io.uiqa.audit.shared.cases.api.Endpoint;
import io.uiqa.audit.shared.cases.form.PageRequests;
import io.uiqa.audit.shared.cases.form.SessionHeaders;
import io.uiqa.audit.shared.cases.send.CaseSubject;
import io.uiqa.audit.shared.cases.send.Channel;
import io.uiqa.config.BaseUrl;
import io.uiqa.config.Credentials;
import io.uiqa.config.InputParameters;
import io.uiqa.config.OperationPattern;
import io.uiqa.config.Parameters;
import io.uiqa.config.Settings;
import io.uiqa.config.User;
import io.uiqa.input.schema.Family;
import io.uiqa.model.finding.NotChecked;
import io.uiqa.model.finding.Occurrence;
import io.uiqa.model.network.Answer;
import io.uiqa.model.network.Http;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;

/**
 * What there is to audit.
 *
 * @param chosen in the order in which they are audited
 * @param usable those that may create, read and delete records for the chosen ones
 */
record CaseSubjects(
    List<CaseSubject> chosen,
    List<CaseSubject> usable,
    List<NotChecked> notChecked,
    boolean complete) {

  static CaseSubjects find(AuditContext context, CaseSettings options, Http client) {
    Settings settings = context.settings();
    Map<String, String> credentials = mainUser(context, client);
    boolean hasPages =
        !settings.get(options.skipCases()).contains(Family.FORMS)
            && hasPages(context, client, credentials);
    DescribedApi api = apiOf(context, client, credentials, hasPages);
    Channel direct = new Channel.Direct(client, Map.copyOf(credentials));
    List<CaseSubject> all = new ArrayList<>();
    api.endpoints()
        .forEach(
            endpoint ->
                all.add(
                    new CaseSubject(
                        endpoint,
                        CaseSubject.Origin.DECLARED,
                        Occurrence.on(pageOf(endpoint, context)),
                        direct)));
    List<OperationPattern> includes = settings.get(InputParameters.INCLUDE_OPERATIONS);
    List<OperationPattern> excludes = settings.get(InputParameters.EXCLUDE_OPERATIONS);
    List<NotChecked> notChecked = new ArrayList<>(api.unusable());
    notChecked.removeIf(
        one ->
            !includes.isEmpty()
                && includes.stream()
                    .noneMatch(
                        pattern ->
                            pattern.matches(
                                StringUtils.substringBefore(one.subject(), ' '),
                                StringUtils.substringAfter(one.subject(), ' '))));
    boolean complete = true;
    if (hasPages) {
      PageRequests.Found found =
          new PageRequests(context, client, settings.get(options.maxControls()))
              .find(api.endpoints());
      all.addAll(found.subjects());
      notChecked.addAll(found.notChecked());
      complete = found.complete();
    } else if (all.isEmpty() && notChecked.isEmpty()) {
      notChecked.add(
          new NotChecked(
              "The API",
              "No OpenAPI document was found. Name one in openApi, or declare endpoints"));
    }
    List<CaseSubject> usable = new ArrayList<>();
    for (CaseSubject subject : all) {
      if (matches(excludes, subject, context)) {
        notChecked.add(new NotChecked(subject.name(), "It matches excludeOperations"));
      } else {
        usable.add(subject);
      }
    }
    List<CaseSubject> chosen =
        usable.stream()
            .filter(subject -> includes.isEmpty() || matches(includes, subject, context))
            .sorted(Comparator.comparing(subject -> isHarsh(subject, context)))
            .toList();
    if (chosen.isEmpty() && !usable.isEmpty()) {
      context
          .log()
          .warn(
              "No operation matches includeOperations. One that exists is "
                  + usable.get(0).endpoint().name());
    }
    usable.removeIf(subject -> subject.origin() != CaseSubject.Origin.DECLARED);
    return new CaseSubjects(chosen, usable, notChecked, complete);
  }

  private static DescribedApi apiOf(
      AuditContext context, Http client, Map<String, String> credentials, boolean hasPages) {
    ApiPointers pointers = new ApiPointers(client, credentials, context.safety());
    DescribedApi api =
        DescribedApi.find(
            context.settings(),
            context.base(),
            context.baseDirectory(),
            client,
            credentials,
            context.log(),
            () -> hasPages ? pointers.among(context.map().apiLeads()) : List.of());
    api.endpoints().forEach(endpoint -> context.audited().know(endpoint.nameFromOrigin()));
    return api;
  }

  private static Map<String, String> mainUser(AuditContext context, Http client) {
    Settings settings = context.settings();
    Map<String, String> credentials = client.credentialsFor(context.base());
    if (Credentials.of(settings).login().isPresent()) {
      credentials.putAll(SessionHeaders.of(context));
    }
    if (Credentials.of(settings).isEmpty()) {
      settings.get(InputParameters.USERS).stream()
          .filter(user -> user.state() == User.State.ACTIVE)
          .findFirst()
          .ifPresent(main -> credentials.putAll(main.credentials()));
    }
    return credentials;
  }

  private static String pageOf(Endpoint endpoint, AuditContext context) {
    String server =
        new BaseUrl(context.base()).pathOf(endpoint.server()).orElse(endpoint.server().path());
    return StringUtils.stripEnd(server, "/") + endpoint.path();
  }

  /** A path counts as the document spells it, and from the base URL. */
  private static boolean matches(
      List<OperationPattern> patterns, CaseSubject subject, AuditContext context) {
    Endpoint endpoint = subject.endpoint();
    return patterns.stream()
        .anyMatch(
            pattern ->
                pattern.matches(endpoint.method(), endpoint.path())
                    || pattern.matches(endpoint.method(), pageOf(endpoint, context)));
  }

  /** What may take records away comes last. */
  private static boolean isHarsh(CaseSubject subject, AuditContext context) {
    Endpoint endpoint = subject.endpoint();
    return context.settings().get(Parameters.ALLOW_DESTRUCTIVE)
        && (endpoint.method().equals("DELETE")
            || context.safety().looksDestructive(endpoint.path()));
  }

  /** An app that serves no page is audited without a browser. */
  private static boolean hasPages(
      AuditContext context, Http client, Map<String, String> credentials) {
    Settings settings = context.settings();
    if (!settings.get(Parameters.PAGES).isEmpty()
        || !settings.get(Parameters.JOURNEYS).isEmpty()
        || !settings.get(InputParameters.FORMS).isEmpty()
        || Credentials.of(settings).login().isPresent()) {
      return true;
    }
    if (settings.get(Parameters.BASE_URL).isEmpty()) {
      return settings.get(InputParameters.API_BASE_URL).isEmpty()
          || settings.get(Parameters.WEB_DIRECTORY).isPresent();
    }
    Answer start = client.fetch(context.base(), "text/html", credentials);
    return start.isSuccess() && start.isHtml();
  }
}
