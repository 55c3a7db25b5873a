package io.uiqa.model.finding;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** Names that are made of content. */
public final class Digest {
  private Digest() {}

  /** The first bytes of the SHA-256 hash, two digits for each. */
  static String hex(byte[] content, int bytes) {
    return HexFormat.of().formatHex(sha256(content), 0, bytes);
  }

  public static byte[] sha256(byte[] content) {
    try {
      return MessageDigest.getInstance("SHA-256").digest(content);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform has SHA-256", e);
    }
  }
}
