package io.uiqa.config;

import java.util.List;
import java.util.Optional;

/** The parameters that tell the negative and boundary audits what the app takes. */
public final class InputParameters {
  /** A file or a URL. */
  public static final Setting<Optional<String>> OPEN_API =
      Setting.optional(
          "openApi",
          text ->
              text.matches("(?is)https?://.*")
                  ? Values.url(text).toString()
                  : Values.path(text).toString());

  public static final Setting<Optional<Url>> API_BASE_URL =
      Setting.optional("apiBaseUrl", Values::url);
  public static final Setting<List<OperationPattern>> INCLUDE_OPERATIONS =
      Setting.list("includeOperations", List.of(), OperationPattern::of);
  public static final Setting<List<OperationPattern>> EXCLUDE_OPERATIONS =
      Setting.list("excludeOperations", List.of(), OperationPattern::of);
  public static final Setting<List<DeclaredEndpoint>> ENDPOINTS =
      new Setting<>("endpoints", List.of(), DeclaredEndpoint::listOf);
  public static final Setting<List<DeclaredForm>> FORMS =
      new Setting<>("forms", List.of(), DeclaredForm::listOf);
  public static final Setting<List<User>> USERS = new Setting<>("users", List.of(), User::listOf);

  static final List<Setting<?>> ALL =
      List.of(
          OPEN_API, API_BASE_URL, INCLUDE_OPERATIONS, EXCLUDE_OPERATIONS, ENDPOINTS, FORMS, USERS);

  private InputParameters() {}
}
