package io.uiqa.audit.shared.cases.api;

import com.fasterxml.jackson.databind.JsonNode;
import io.uiqa.api.UiqaException;
import io.uiqa.config.BaseUrl;
import io.uiqa.config.DeclaredEndpoint;
import io.uiqa.config.InputParameters;
import io.uiqa.config.Log;
import io.uiqa.config.OperationPattern;
import io.uiqa.config.Settings;
import io.uiqa.config.Url;
import io.uiqa.input.schema.Dialect;
import io.uiqa.input.schema.Schema;
import io.uiqa.model.finding.NotChecked;
import io.uiqa.model.network.Answer;
import io.uiqa.model.network.Http;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** The operations of the app: those of its OpenAPI document, and those that the pom declares. */
public final class DescribedApi {
  /** Where springdoc, Springfox, MicroProfile, Quarkus, FastAPI, ASP.NET and NestJS serve it. */
  private static final List<String> USUAL_PATHS =
      List.of(
          "/v3/api-docs",
          "/openapi.json",
          "/openapi.yaml",
          "/openapi",
          "/q/openapi",
          "/v2/api-docs",
          "/swagger.json",
          "/swagger/v1/swagger.json",
          "/openapi/v1.json",
          "/api-docs",
          "/api-json",
          "/api/openapi.json",
          "/api/swagger.json");

  private static final Pattern VERSION =
      Pattern.compile(
          "(?m)(\"(openapi|swagger)\"\\s*:\\s*\"|^(openapi|swagger):\\s*['\"]?)[23]\\.\\d");
  private static final String TOO_LARGE = "it is larger than " + Http.MOST_MEGABYTES + " MB";
  private static final String ACCEPT = "application/json, application/yaml, */*";

  private final Settings settings;
  private final BaseUrl base;
  private final Path baseDirectory;
  private final DocumentSource source;
  private final ApiDocuments documents = new ApiDocuments(this::fetch);
  private final Dialect dialect = new Dialect(documents::resolve);
  private final List<Endpoint> endpoints = new ArrayList<>();
  private final List<NotChecked> unusable = new ArrayList<>();
  private Optional<String> document = Optional.empty();
  private Optional<String> oversized = Optional.empty();
  private Optional<String> unread = Optional.empty();
  private boolean underBase;

  private DescribedApi(Settings settings, Url base, Path baseDirectory, DocumentSource source) {
    this.settings = settings;
    this.base = new BaseUrl(base);
    this.baseDirectory = baseDirectory;
    this.source = source;
  }

  /**
   * Reads the document, if there is one, and adds what the pom declares.
   *
   * @param pointers where else to look, when the usual paths have none
   * @throws UiqaException when a document or a schema that the user has named cannot be read, or
   *     the app's only document is too large
   */
  public static DescribedApi find(
      Settings settings,
      Url base,
      Path baseDirectory,
      DocumentSource source,
      Log log,
      Supplier<List<Url>> pointers) {
    DescribedApi api = new DescribedApi(settings, base, baseDirectory, source);
    Optional<OpenApi> found =
        settings
            .get(InputParameters.OPEN_API)
            .map(api::named)
            .or(() -> api.firstAmong(api.usualPlaces()))
            .or(() -> api.firstAmong(pointers.get()))
            .map(root -> new OpenApi(root, api.documents, api.dialect, api::server));
    if (found.isEmpty() && api.oversized.isPresent()) {
      throw new UiqaException(api.oversized.get());
    }
    found.ifPresent(api::read);
    log.info(
        api.document
            .map(
                name ->
                    "Read %s from %s".formatted(Log.count(api.endpoints.size(), "operation"), name))
            .orElse(
                "No OpenAPI document was found at the usual paths, or where the pages point. If the"
                    + " app has one, name it in openApi"));
    Url server = found.map(OpenApi::server).orElseGet(() -> api.server(""));
    settings.get(InputParameters.ENDPOINTS).forEach(declared -> api.declare(declared, server));
    return api;
  }

  /**
   * A document that names only a host may be that of an app which is deployed under a context path.
   */
  private void read(OpenApi found) {
    found.read(endpoints, unusable);
    List<OperationPattern> excluded = settings.get(InputParameters.EXCLUDE_OPERATIONS);
    underBase =
        !base.root().isEmpty()
            && settings.get(InputParameters.API_BASE_URL).isEmpty()
            && endpoints.stream()
                .filter(one -> one.server().path().equals("/"))
                .filter(
                    one ->
                        excluded.stream().noneMatch(pattern -> pattern.matches("GET", one.path())))
                .min(
                    Comparator.comparing((Endpoint one) -> !one.reads())
                        .thenComparing(one -> one.variables().size()))
                .map(one -> Endpoint.VARIABLE.matcher(one.path()).replaceAll("1"))
                .filter(path -> !isServed(path) && isServed(base.root() + path))
                .isPresent();
    if (underBase) {
      endpoints.clear();
      found.read(endpoints, new ArrayList<>());
    }
  }

  private boolean isServed(String path) {
    return Url.parse(base.url().origin() + path)
        .map(url -> source.fetch(url, ACCEPT))
        .filter(
            answer ->
                answer.status() > 0
                    && answer.status() != 404
                    && !(answer.isSuccess() && answer.isHtml()))
        .isPresent();
  }

  public List<Endpoint> endpoints() {
    return List.copyOf(endpoints);
  }

  /** The operations that cannot be used, each with its reason. */
  public List<NotChecked> unusable() {
    return List.copyOf(unusable);
  }

  /** What to tell the user, if the app serves a document and none could be read. */
  public Optional<String> unread() {
    return unread.filter(any -> document.isEmpty());
  }

  private JsonNode named(String name) {
    try {
      JsonNode root =
          documents.load(
              Url.parse(name)
                  .map(Url::toUri)
                  .orElseGet(() -> baseDirectory.resolve(name).normalize().toUri()));
      if (!OpenApi.is(root)) {
        throw new Unusable("it has neither 'openapi: 3.x' nor 'swagger: 2.0' at its top");
      }
      document = Optional.of(name);
      return root;
    } catch (Unusable e) {
      throw new UiqaException(
          "The OpenAPI document %s cannot be used: %s. Correct it, or openApi."
              .formatted(name, e.reason()),
          e);
    }
  }

  private List<Url> usualPlaces() {
    List<BaseUrl> roots =
        Stream.concat(
                settings.get(InputParameters.API_BASE_URL).map(BaseUrl::new).stream(),
                Stream.of(base))
            .distinct()
            .toList();
    return roots.stream().flatMap(root -> USUAL_PATHS.stream().map(root::resolve)).toList();
  }

  private Optional<JsonNode> firstAmong(List<Url> places) {
    return source
        .fetchAll(places, ACCEPT)
        .flatMap(found -> documentIn(found.getKey(), found.getValue()).stream())
        .findFirst();
  }

  private Optional<JsonNode> documentIn(Url url, Answer answer) {
    if (!answer.isSuccess() || answer.isHtml()) {
      return Optional.empty();
    }
    boolean versioned = VERSION.matcher(answer.body()).find();
    // With its keys in order, a document names its version after its components.
    if (isCutOff(answer) && (versioned || answer.body().contains("components"))) {
      oversized =
          oversized.or(
              () -> Optional.of(cannotUse(url, TOO_LARGE, "Name a part of it in openApi")));
      return Optional.empty();
    }
    if (Stream.of("openapi", "swagger").noneMatch(answer.body()::contains)) {
      return Optional.empty();
    }
    try {
      JsonNode root = documents.add(url.toUri(), answer.body());
      if (OpenApi.is(root)) {
        document = Optional.of(url.toString());
        return Optional.of(root);
      }
    } catch (Unusable e) {
      if (versioned && unread.isEmpty()) {
        unread = Optional.of(cannotUse(url, e.reason(), "Correct it, or name another in openApi"));
      }
      unusable.add(
          new NotChecked(
              base.describe(url), "It looks like an OpenAPI document, but " + e.reason()));
    }
    return Optional.empty();
  }

  private static String cannotUse(Url url, String reason, String cure) {
    return "The OpenAPI document %s cannot be used: %s. %s.".formatted(url, reason, cure);
  }

  /** The start of a YAML document would pass for a whole one. */
  private static boolean isCutOff(Answer answer) {
    return answer.body().getBytes(StandardCharsets.UTF_8).length >= Http.MOST_MEGABYTES << 20;
  }

  private String fetch(Url url) {
    Answer answer = source.fetch(url, ACCEPT);
    if (answer.fate() == Answer.Fate.NOT_SENT) {
      throw new Unusable(StringUtils.uncapitalize(answer.body()));
    }
    if (!answer.isSuccess() || answer.isHtml()) {
      throw new Unusable(
          "asking for it gave " + (answer.isSuccess() ? "a web page" : answer.outcome()));
    }
    if (isCutOff(answer)) {
      throw new Unusable(TOO_LARGE);
    }
    return answer.body();
  }

  private Url server(String path) {
    return settings
        .get(InputParameters.API_BASE_URL)
        .orElseGet(
            () ->
                Url.parse(
                        base.url().origin()
                            + (path.isEmpty() || (path.equals("/") && underBase)
                                ? base.root()
                                : path))
                    .orElse(base.url()));
  }

  private void declare(DeclaredEndpoint declared, Url server) {
    Optional<Endpoint> known =
        endpoints.stream()
            .filter(
                one ->
                    one.method().equals(declared.method())
                        && one.route().equals(Endpoint.routeOf(declared.path())))
            .findFirst();
    Endpoint refined =
        new Declarations(dialect)
            .apply(
                known.orElseGet(
                    () ->
                        new Endpoint(
                            declared.method(),
                            declared.path(),
                            server,
                            List.of(),
                            Endpoint.Terms.NONE)),
                declared,
                declared.schema().map(this::schemaIn));
    if (known.isPresent()) {
      endpoints.replaceAll(one -> one.name().equals(refined.name()) ? refined : one);
    } else {
      endpoints.add(refined);
    }
  }

  private Schema schemaIn(Path file) {
    try {
      JsonNode root = documents.load(baseDirectory.resolve(file).normalize().toUri());
      if (!root.isObject()) {
        throw new Unusable("it holds no object");
      }
      return dialect.read(root);
    } catch (Unusable e) {
      throw new UiqaException(
          "The schema %s in endpoints cannot be used: %s."
              .formatted(file, StringUtils.uncapitalize(e.reason())),
          e);
    }
  }
}
