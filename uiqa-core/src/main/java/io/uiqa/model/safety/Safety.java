package io.uiqa.model.safety;

import io.uiqa.config.BaseUrl;
import io.uiqa.config.Credentials;
import io.uiqa.config.InputParameters;
import io.uiqa.config.Parameters;
import io.uiqa.config.Secret;
import io.uiqa.config.Settings;
import io.uiqa.config.Url;
import io.uiqa.model.safety.Request.Kind;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * The policy that every request and every click has to pass. An objection is a sentence that gives
 * the reason, fit for the list of what was not checked.
 */
public final class Safety {
  /** The objection of a {@link #readOnly} copy to a write that the settings would allow. */
  public static final String ONLY_READING = "It is a write, and this step only reads";

  /** The objection to a page of a foreign origin. */
  public static final String LEADS_ABROAD = "It leads to an origin that is not in appOrigins";

  private static final String SIGNS_OUT = "signs out";
  private static final Set<String> REWRITING = Set.of("PUT", "PATCH", "DELETE");

  private final BaseUrl base;
  private final Settings settings;
  private final Optional<String> objectionToWrites;
  private final Set<String> appOrigins = new LinkedHashSet<>();
  private final Set<Url> named;
  private final AvoidList avoid;
  private final Credentials credentials;
  private final Optional<SignInRequests> signIn;
  private final Errand errand;
  private final Secrets secrets;
  private final Vocabulary vocabulary = new Vocabulary();

  /** What a copy lets pass beside the usual. */
  private enum Errand {
    NONE,
    SIGN_OUT,
    RESET
  }

  public Safety(Url base, Settings settings) {
    this(base, settings, new Secrets());
  }

  /**
   * @param secrets gets those that the user has given
   */
  public Safety(Url base, Settings settings, Secrets secrets) {
    this(
        new BaseUrl(base),
        settings,
        objectionToWrites(base, settings),
        Optional.empty(),
        Errand.NONE,
        secrets);
    credentials.secrets().forEach(secrets::add);
  }

  private Safety(
      BaseUrl base,
      Settings settings,
      Optional<String> objectionToWrites,
      Optional<SignInRequests> signIn,
      Errand errand,
      Secrets secrets) {
    this.secrets = secrets;
    this.errand = errand;
    this.signIn = signIn;
    this.credentials = Credentials.of(settings);
    this.base = base;
    this.settings = settings;
    this.objectionToWrites = objectionToWrites;
    this.avoid = new AvoidList(base, settings.get(Parameters.AVOID));
    this.named =
        Stream.concat(
                Stream.of(base.url()), settings.get(Parameters.PAGES).stream().map(base::resolve))
            .flatMap(url -> Stream.of(url, url.withoutFragment()))
            .collect(Collectors.toSet());
    appOrigins.add(base.url().origin());
    settings.get(InputParameters.API_BASE_URL).ifPresent(url -> appOrigins.add(url.origin()));
    settings.get(Parameters.APP_ORIGINS).forEach(url -> appOrigins.add(url.origin()));
  }

  private static Optional<String> objectionToWrites(Url base, Settings settings) {
    Optional<Boolean> readOnly = settings.get(Parameters.READ_ONLY);
    boolean local =
        base.isLoopback() && settings.get(InputParameters.API_BASE_URL).orElse(base).isLoopback();
    if (!readOnly.orElse(!local)) {
      return Optional.empty();
    }
    return Optional.of(
        readOnly.isPresent()
            ? "It is a write, and readOnly is set"
            : "It is a write, and readOnly is the default for an app that is not on loopback");
  }

  /** A copy that sends no writes, whatever the settings allow. */
  public Safety readOnly() {
    return new Safety(
        base,
        settings,
        objectionToWrites.or(() -> Optional.of(ONLY_READING)),
        Optional.empty(),
        Errand.NONE,
        secrets);
  }

  /**
   * A copy that lets a sign-in pass, whatever {@code readOnly} says.
   *
   * @param entered the user name or password that is about to be sent
   */
  public Safety signingIn(Secret entered) {
    return new Safety(
        base,
        settings,
        objectionToWrites,
        Optional.of(new SignInRequests(entered)),
        Errand.NONE,
        secrets);
  }

  /**
   * A copy for a session of its own, which may be ended. {@code readOnly} and {@code avoid} hold.
   */
  public Safety signingOut() {
    return new Safety(
        base, settings, objectionToWrites, Optional.empty(), Errand.SIGN_OUT, secrets);
  }

  /** A copy that lets {@code reset.url} be called, which no other does. {@code readOnly} holds. */
  public Safety resetting() {
    return new Safety(base, settings, objectionToWrites, Optional.empty(), Errand.RESET, secrets);
  }

  /** Whether no write is sent. */
  public boolean isReadOnly() {
    return objectionToWrites.isPresent();
  }

  /** Whether a control with this label seems to sign out. */
  public boolean signsOut(String label) {
    return vocabulary.effectOfLabel(label).filter(SIGNS_OUT::equals).isPresent();
  }

  /** The user's headers for a request. Only the app gets any. */
  public Map<String, String> headersFor(Url url) {
    Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    if (isApp(url)) {
      credentials
          .headers()
          .forEach(
              header ->
                  headers.merge(
                      header.name(), header.value().text(), (one, next) -> one + ", " + next));
    }
    return headers;
  }

  /**
   * The user's cookies as one header, for a client that keeps none itself. Only the app gets any.
   */
  public Optional<String> cookiesFor(Url url) {
    return credentials.cookies().stream()
        .filter(cookie -> isApp(url))
        .map(cookie -> cookie.name() + "=" + cookie.value().text())
        .reduce((one, next) -> one + "; " + next);
  }

  /** What is masked in all output. Whatever talks to the app adds to it. */
  public Secrets secrets() {
    return secrets;
  }

  public BaseUrl base() {
    return base;
  }

  public boolean isApp(Url url) {
    return appOrigins.contains(url.origin());
  }

  public Set<String> appOrigins() {
    return Collections.unmodifiableSet(appOrigins);
  }

  public boolean acceptsInsecureCerts() {
    return settings.get(Parameters.ACCEPT_INSECURE_CERTS);
  }

  public boolean blocksThirdParty() {
    return settings.get(Parameters.BLOCK_THIRD_PARTY);
  }

  /** The entries of {@code avoid} that may be CSS selectors. Some may be labels and not parse. */
  public List<String> avoidedSelectors() {
    return avoid.selectors();
  }

  /** Why the request must not be sent, if there is a reason. */
  public Optional<String> objection(Request request) {
    return objection(request, false);
  }

  /** As {@link #objection}, for a request that can update or delete only what uiqa has created. */
  public Optional<String> objectionToOwn(Request request) {
    return objection(request, true);
  }

  private Optional<String> objection(Request request, boolean own) {
    Intent intent = Intent.of(request);
    boolean isApp = isApp(request.url());
    if (isApp
        && intent.writes()
        && settings
            .get(Parameters.RESET_URL)
            .map(base::resolve)
            .filter(request.url()::equals)
            .isPresent()) {
      return errand == Errand.RESET ? objectionToWrites : Optional.of("It is reset.url");
    }
    return avoid
        .entryFor(intent.methods(), request.url(), isApp)
        .map(Safety::avoided)
        .or(() -> isApp ? objectionInApp(request, intent, own) : objectionAbroad(request, intent));
  }

  /** Whether {@code avoid} names this label. */
  public boolean avoids(String label) {
    return avoid.entryFor(label).isPresent();
  }

  /** Whether a label or a path has words of harm in it, whatever the settings allow. */
  public boolean looksDestructive(String label) {
    return vocabulary.effectOfLabel(label).isPresent();
  }

  /** Why a control with this label must not be used, if there is a reason. */
  public Optional<String> objectionToControl(String label) {
    return avoid
        .entryFor(label)
        .map(Safety::avoided)
        .or(() -> vocabulary.effectOfLabel(label).filter(this::isFeared).map(Safety::destructive));
  }

  /**
   * Why a link with this label must not be followed. Following one only reads, so headlines and
   * links to forms, such as "Change password", pass where a button would not.
   */
  public Optional<String> objectionToLink(String label) {
    return avoid
        .entryFor(label)
        .map(Safety::avoided)
        .or(() -> vocabulary.effectOfLink(label).filter(this::isFeared).map(Safety::destructive));
  }

  private Optional<String> objectionAbroad(Request request, Intent intent) {
    if (request.kind() == Kind.PAGE) {
      return Optional.of(LEADS_ABROAD);
    }
    if (blocksThirdParty()) {
      return Optional.of("Its origin is not in appOrigins, and blockThirdParty is set");
    }
    return intent.writes()
        ? Optional.of("It writes to an origin that is not in appOrigins")
        : Optional.empty();
  }

  private Optional<String> objectionInApp(Request request, Intent intent, boolean own) {
    if (signIn.filter(requests -> requests.carries(request)).isPresent()) {
      return Optional.empty();
    }
    boolean signsIn = signIn.filter(requests -> requests.resembles(request)).isPresent();
    if (intent.writes() && objectionToWrites.isPresent() && !signsIn) {
      return objectionToWrites;
    }
    boolean harmless = request.kind() == Kind.ASSET || named.contains(request.url());
    if (!isCareful() || (harmless && !intent.writes())) {
      return Optional.empty();
    }
    Url url = request.url();
    Url bare =
        new Url(
            url.origin(),
            url.path(),
            "",
            url.hasRoute() ? StringUtils.substringBefore(url.fragment(), '?') : "");
    return intent.methods().stream()
        .filter(method -> !own && REWRITING.contains(method))
        .findFirst()
        .map("%s changes or deletes a record, and allowDestructive is not set"::formatted)
        .or(
            () ->
                vocabulary
                    .effectOfRequest(base.pathOf(bare).orElse(bare.path()), intent)
                    .filter(this::isFeared)
                    .map(Safety::destructive));
  }

  private boolean isFeared(String effect) {
    return isCareful() && !(errand == Errand.SIGN_OUT && effect.equals(SIGNS_OUT));
  }

  private boolean isCareful() {
    return !settings.get(Parameters.ALLOW_DESTRUCTIVE);
  }

  private static String avoided(String entry) {
    return "It matches '" + entry + "' in avoid";
  }

  private static String destructive(String effect) {
    return "It looks as if it " + effect + ", and allowDestructive is not set";
  }
}
