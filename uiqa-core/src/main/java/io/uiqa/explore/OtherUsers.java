package io.uiqa.explore;

import io.uiqa.config.Credentials;
import io.uiqa.config.InputParameters;
import io.uiqa.config.Secret;
import io.uiqa.config.Settings;
import io.uiqa.config.User;
import io.uiqa.model.map.Page;
import io.uiqa.model.safety.SiteData;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.commons.lang3.StringUtils;

/** Whom the explorer comes as, beside the main user. */
final class OtherUsers {
  private static final String COOKIE = "Cookie";

  private OtherUsers() {}

  /**
   * What each brings, by name: the visitor, where the main user is signed in, and the active {@code
   * users}.
   */
  static Map<String, SiteData> of(Settings settings, Set<String> origins) {
    Credentials main = Credentials.of(settings);
    // Other headers may choose a language, or get anybody past a gateway.
    Map<String, String> common = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    main.headers().forEach(header -> common.put(header.name(), header.value().text()));
    common.remove("Authorization");
    Map<String, SiteData> all = new LinkedHashMap<>();
    if (main.login().isPresent() || main.authorizedBy().isPresent() || !main.cookies().isEmpty()) {
      all.put(Page.VISITOR, SiteData.NONE.sending(common));
    }
    for (User user : settings.get(InputParameters.USERS)) {
      if (user.state() == User.State.ACTIVE) {
        String name = user.name().replaceAll("[^\\w-]+", "-");
        all.put(name.equals(Page.VISITOR) ? name + "-user" : name, dataOf(user, common, origins));
      }
    }
    return all;
  }

  private static SiteData dataOf(User user, Map<String, String> common, Set<String> origins) {
    Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    headers.putAll(common);
    headers.putAll(user.credentials());
    SiteData data = SiteData.NONE;
    for (String cookie : StringUtils.split(headers.getOrDefault(COOKIE, ""), ';')) {
      for (String origin : origins) {
        data =
            data.withCookie(
                origin,
                StringUtils.substringBefore(cookie, '=').strip(),
                new Secret(StringUtils.substringAfter(cookie, '=').strip()));
      }
    }
    headers.remove(COOKIE);
    return data.sending(headers);
  }
}
