package dev.springav.runtime;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The check that keeps a route without a version's prefix from capturing the others. The contract's
 * {@code /{owner}/{repo}} is then mapped as {@code /{owner:(?!v1$|v2$).*}/{repo}}.
 */
@SpringAvGenerated
final class PrefixCheck {

  private static final Pattern CHECK = Pattern.compile(":\\(\\?![^)]*\\$\\)\\.\\*(?=})");

  private PrefixCheck() {}

  /** The pattern as the contract spells it, for people to read. */
  static String removeFrom(String pattern) {
    return CHECK.matcher(pattern).replaceFirst("");
  }

  /** Whether a pattern's variable, with its braces, refuses this value as a version's prefix. */
  static boolean refuses(String variable, String value) {
    Matcher check = CHECK.matcher(variable);
    return check.find() && !Pattern.compile(check.group().substring(1)).matcher(value).lookingAt();
  }
}
