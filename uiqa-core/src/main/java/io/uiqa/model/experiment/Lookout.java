package io.uiqa.model.experiment;

import io.uiqa.config.Log;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Judges whether a run has looked at nothing, or at something other than it was told to. It is told
 * what each page or operation has answered. One bad answer proves nothing, since an audit may have
 * disturbed it, a page may be slow and an operation for admins, so it asks again before it judges.
 */
public final class Lookout {
  private static final int MOST_ASKED_AGAIN = 3;

  private final String noun;
  private final Optional<String> credentials;
  private final Map<String, Supplier<Encounter>> told = new LinkedHashMap<>();
  private final Map<String, Noted> noted = new LinkedHashMap<>();
  private final List<Met> troubles = new ArrayList<>();

  /** What was there in answer to a subject. */
  public enum Met {
    ITSELF,
    BLANK,
    ELSEWHERE,
    /** A sign-in page, or a status that asks for credentials. */
    SIGN_IN,
    SILENCE,
    /** Anything that says nothing of the run as a whole. */
    OTHER;

    /** Whether there was something to look at. */
    public boolean hasWorked() {
      return this == ITSELF || this == ELSEWHERE;
    }
  }

  /**
   * One answer.
   *
   * @param detail where it has led, its status, or why it is blank and what to do
   */
  public record Encounter(Met met, String detail) {
    public static Encounter of(Met met) {
      return new Encounter(met, "");
    }
  }

  private record Noted(String subject, Met met, Supplier<Encounter> again) {}

  /**
   * @param noun what its subjects are, such as "page"
   * @param credentials the parameter that holds those which uiqa cannot renew
   */
  public Lookout(String noun, Optional<String> credentials) {
    this.noun = noun;
    this.credentials = credentials;
  }

  /** Adds a subject that the run was told to look at. */
  public synchronized void expect(String subject, Supplier<Encounter> look) {
    told.put(subject, look);
  }

  /**
   * Takes an answer. A subject that has once worked is remembered for that.
   *
   * @param again asks for the subject afresh, with nothing disturbed
   */
  public synchronized void note(String subject, Met met, Supplier<Encounter> again) {
    noted.merge(
        subject, new Noted(subject, met, again), (old, now) -> old.met.hasWorked() ? old : now);
    doubt(met);
  }

  /** Takes an answer that may mean that the app or the session is lost. */
  public synchronized void doubt(Met met) {
    if (!troubles.contains(met)
        && (met == Met.SILENCE || (met == Met.SIGN_IN && credentials.isPresent()))) {
      troubles.add(met);
    }
  }

  /** Whether anything has been there to look at. */
  public synchronized boolean hasSeenContent() {
    return !noted(Met::hasWorked).isEmpty();
  }

  /** The cause and the cure, if what worked earlier no longer does. It may be asked at any time. */
  public Optional<String> loss() {
    List<Met> pending = takeTroubles();
    List<Noted> worked = noted(Met::hasWorked);
    if (pending.isEmpty() || worked.isEmpty()) {
      return Optional.empty();
    }
    // The first is often open to anybody.
    List<Noted> now =
        Stream.concat(
                Stream.of(worked.get(0)),
                worked.stream().skip(Math.max(1, worked.size() - MOST_ASKED_AGAIN + 1)))
            .map(one -> new Noted(one.subject, one.again.get().met, one.again))
            .toList();
    if (now.stream().allMatch(one -> one.met == Met.SILENCE)) {
      return Optional.of(
          "The app stopped answering during the run: %s worked at first, and now gets no answer. Look at its log and its threads."
              .formatted(now.get(0).subject));
    }
    return now.stream()
        .filter(one -> one.met == Met.SIGN_IN && credentials.isPresent())
        .findFirst()
        .map(
            one ->
                "The session ended during the run: %s worked at first, and now asks to sign in. uiqa cannot renew %s. Give a value that outlasts the run, or use login."
                    .formatted(one.subject, credentials.orElseThrow()));
  }

  /** As {@link #loss}, and also if the run has seen nothing of what it was to see. */
  public Optional<String> blindness() {
    return loss().or(this::turnedAway).or(this::allBlank);
  }

  private Optional<String> turnedAway() {
    Map<String, Supplier<Encounter>> subjects = told();
    List<Met> answers =
        noted(any -> true).stream()
            .filter(one -> subjects.containsKey(one.subject))
            .map(Noted::met)
            .distinct()
            .toList();
    if (answers.size() != 1 || !List.of(Met.SIGN_IN, Met.ELSEWHERE).contains(answers.get(0))) {
      return Optional.empty();
    }
    Met met = answers.get(0);
    if (met == Met.SIGN_IN ? credentials.isEmpty() : subjects.size() < 2) {
      return Optional.empty();
    }
    Encounter first = subjects.values().iterator().next().get();
    Predicate<Encounter> isAlike = one -> met == Met.SIGN_IN ? one.met == met : one.equals(first);
    if (first.met != met
        || !subjects.values().stream().skip(1).map(Supplier::get).allMatch(isAlike)) {
      return Optional.empty();
    }
    List<String> names = List.copyOf(subjects.keySet());
    return Optional.of(
        met == Met.SIGN_IN
            ? refusal(credentials.orElseThrow(), names, first.detail)
            : "All %s (%s) redirect to %s, so none of them was audited. Put the app into service, or correct pages."
                .formatted(
                    Log.count(names.size(), "named " + noun),
                    Log.some(names, MOST_ASKED_AGAIN),
                    first.detail));
  }

  /**
   * What to tell the user of credentials that get uiqa nowhere.
   *
   * @param status empty for a sign-in page
   */
  public static String refusal(String parameter, List<String> subjects, String status) {
    return "The app refuses %s: %s still %s to sign in%s. Check its value, which may have expired, or the <server> that serverId names. For a sign-in form, use login."
        .formatted(
            parameter,
            Log.some(subjects, MOST_ASKED_AGAIN),
            subjects.size() == 1 ? "asks" : "ask",
            status.isEmpty() ? "" : " (" + status + ")");
  }

  /** What to tell the user of patterns that leave nothing to audit. */
  public static String noMatch(String parameter, String noun, List<String> passedOver) {
    return "No %s matches %s, so nothing was audited. Correct its patterns%s."
        .formatted(
            noun,
            parameter,
            passedOver.isEmpty()
                ? ""
                : ". They left out " + Log.some(passedOver, MOST_ASKED_AGAIN));
  }

  private Optional<String> allBlank() {
    List<Noted> blank = noted(met -> met == Met.BLANK);
    if (blank.isEmpty() || hasSeenContent()) {
      return Optional.empty();
    }
    Map<String, Supplier<Encounter>> unseen = told();
    noted(any -> true).forEach(one -> unseen.remove(one.subject));
    Encounter first = blank.get(0).again.get();
    Stream<Supplier<Encounter>> others =
        Stream.concat(
            blank.stream().limit(MOST_ASKED_AGAIN).skip(1).map(Noted::again),
            unseen.values().stream());
    if (first.met != Met.BLANK || !others.allMatch(look -> look.get().met == Met.BLANK)) {
      return Optional.empty();
    }
    return Optional.of(
        "Every %s is blank, so nothing was audited. On %s, %s."
            .formatted(noun, blank.get(0).subject, first.detail));
  }

  private synchronized List<Met> takeTroubles() {
    List<Met> taken = List.copyOf(troubles);
    troubles.clear();
    return taken;
  }

  private synchronized List<Noted> noted(Predicate<Met> wanted) {
    return noted.values().stream().filter(one -> wanted.test(one.met)).toList();
  }

  private synchronized Map<String, Supplier<Encounter>> told() {
    return new LinkedHashMap<>(told);
  }
}
