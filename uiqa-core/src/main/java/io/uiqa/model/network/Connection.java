package io.uiqa.model.network;

import java.time.Duration;

/**
 * The line between a tab and its servers.
 *
 * @param bytesPerSecond -1 for no limit
 */
public record Connection(boolean offline, Duration latency, int bytesPerSecond) {
  public static final Connection UNLIMITED = new Connection(false, Duration.ZERO, -1);
  public static final Connection OFFLINE = new Connection(true, Duration.ZERO, -1);
  public static final Connection SLOW_3G = new Connection(false, Duration.ofSeconds(2), 50_000);
}
