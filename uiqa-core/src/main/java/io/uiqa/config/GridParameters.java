package io.uiqa.config;

import java.net.InetSocketAddress;
import java.net.URL;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** The parameters that put the browser on other machines. */
public final class GridParameters {
  public static final Setting<Optional<Url>> URL = Setting.optional("remoteUrl", Values::url);
  public static final Setting<Optional<Secret>> AUTH =
      Setting.optional("remoteAuth", SignInParameters::userAndPassword);

  /** Their values are secret, because services take access keys among them. */
  public static final Setting<List<SignInParameters.Named>> CAPABILITIES =
      Setting.list("remoteCapabilities", List.of(), GridParameters::capability);

  public static final Setting<Optional<Integer>> SESSIONS =
      Setting.optional("remoteSessions", text -> Values.integer(text, 1, 64));

  /** Unresolved. A port of 0 stands for a free one. */
  public static final Setting<InetSocketAddress> SERVER_ADDRESS =
      Setting.of(
          "serverAddress",
          InetSocketAddress.createUnresolved("127.0.0.1", 0),
          GridParameters::address);

  static final List<Setting<?>> ALL = List.of(URL, AUTH, CAPABILITIES, SESSIONS, SERVER_ADDRESS);

  private static final Pattern ADDRESS =
      Pattern.compile("([\\w.-]+|\\[[\\da-fA-F:]+])(?::(\\d+))?");

  private GridParameters() {}

  private static SignInParameters.Named capability(String text) {
    if (!text.matches("(?s)[\\w:-]+(\\.[\\w:-]+)*=.+")) {
      throw new InvalidValue(
          "write each one as 'name=value', such as browserVersion=140 or se:name=shop");
    }
    return new SignInParameters.Named(
        StringUtils.substringBefore(text, '='), Secret.of(StringUtils.substringAfter(text, '=')));
  }

  private static InetSocketAddress address(String text) {
    Matcher parts = ADDRESS.matcher(Values.resolved(text));
    if (!parts.matches() || List.of("0.0.0.0", "[::]").contains(parts.group(1))) {
      throw new InvalidValue(
          "'%s' is not an address by which others reach this machine. Write it like 10.0.0.5 or build-7:8099"
              .formatted(text));
    }
    return InetSocketAddress.createUnresolved(
        parts.group(1), parts.group(2) == null ? 0 : Values.integer(parts.group(2), 0, 65_535));
  }
}
