package io.uiqa.audit.shared.cases;

import java.util.List;

/** One thing that can be wrong with the {@link Market}, and all that an audit is to say of it. */
enum MarketFault {
  STACK_TRACE("POST /lots", "a stack trace", "critical negative/leak"),
  CLASS_NAME("POST /lots", "LotRequest", "minor negative/leak"),
  NO_CHECK_OF_CREDENTIALS("GET /report", "no credentials", "critical negative/missing-auth"),
  EXPIRED_TOKEN_PASSES("GET /report", "expired user eve", "critical negative/missing-auth"),
  ANY_ROLE("GET /report", "bob (member)", "critical negative/broken-authorization"),
  ANY_OWNER("GET /lots/*", "bob (member)", "critical negative/broken-authorization"),
  WRITES_BEFORE_CHECKING(
      "PUT /lots/*", "stores the data all the same", "critical negative/state-changed"),
  TAKES_THE_ID("POST /lots", "overwrites that record", "critical negative/state-changed"),
  JOINS_SQL("GET /search", "breaks a query", "critical negative/injection"),
  PRINTS_MARKUP("GET /search", "becomes an element", "critical negative/injection"),
  CATCH_ALL("/lots,/lots/*/bids", "instead of a refusal", "major negative/server-error"),
  CATCH_ALL_AND_ANOTHER(
      "POST /lots",
      "NullPointerException",
      "major negative/server-error",
      "major negative/server-error",
      "minor negative/leak"),
  ONE_FIELD_BREAKS("POST /lots", "null for note", "major negative/server-error"),
  ANY_KIND("POST /lots,PUT /lots/*", "for kind", "major negative/accepted-invalid"),
  NUMBER_AS_TEXT("POST /lots", "the value as text", "minor negative/accepted-invalid"),
  ORPHANS("POST /lots/*/bids", "names no record", "major negative/accepted-invalid"),
  NO_UNIQUE_INDEX("POST /lots", "same title", "major negative/duplicate-created"),
  IGNORES_THE_VERSION("PUT /lots/*", "one of them is lost", "major negative/lost-update"),
  POISONED("GET /search", "HTTP 500 after them", "major negative/no-recovery"),
  ANY_SCHEME("POST /lots", "no web address", "minor negative/accepted-dubious"),
  REFUSES_WITH_405("POST /lots/*/bids", "HTTP 405", "minor negative/wrong-status"),
  NAMES_NO_FIELD("POST /lots/*/bids", "does not name", "minor negative/unhelpful-error"),
  TWO_FORMATS("/lots,/lots/*/bids", "plain text", "minor negative/inconsistent-format"),
  FAILS_ONCE("POST /lots/*/bids", "and then with HTTP 400", "minor negative/unstable"),
  ANY_SIZE("POST /lots/*/bids", "a body of", "minor negative/no-size-limit"),
  SLOW_REFUSAL("POST /lots/*/bids", "to refuse", "minor negative/slow"),
  ONE_TOO_FEW("POST /lots,PUT /lots/*", "100, at the maximum", "major boundary/rejected-valid"),
  ONE_TOO_MANY("POST /lots", "101, one above the maximum", "major boundary/accepted-invalid"),
  ZERO_BIDS("POST /lots/*/bids", "0, one below the minimum", "major boundary/accepted-invalid"),
  NO_LEAP_DAY("POST /lots", "a leap day", "major boundary/rejected-valid"),
  SHORT_COLUMN(
      "POST /lots,PUT /lots/*",
      "hidden maximum of 300 characters for note",
      "major boundary/server-error"),
  CUTS_THE_TITLE("POST /lots", "cut to 30 characters", "major boundary/value-altered"),
  ROUNDS_THE_PRICE("POST /lots", "for price, and it reads back", "major boundary/value-altered"),
  PAGES_OVERLAP("GET /lots", "repeats an item", "major boundary/pagination"),
  PAGES_ROUND_DOWN("GET /lots", "the number of pages is given as 2", "major boundary/pagination"),
  ONE_REQUEST_TOO_FEW("GET /quotes", "serves 2", "major boundary/rate-limit"),
  COUNTS_BYTES("POST /lots", "count bytes", "minor boundary/length-unit");

  /** Where it shows, as {@code includeOperations}. */
  final String operations;

  /** A part of one finding's message. */
  final String words;

  @SuppressWarnings("ImmutableEnumChecker") // List.of gives an immutable one.
  final List<String> findings;

  MarketFault(String operations, String words, String... findings) {
    this.operations = operations;
    this.words = words;
    this.findings = List.of(findings);
  }

  String audit() {
    return findings.get(0).contains("negative/") ? "negative" : "boundary";
  }
}
