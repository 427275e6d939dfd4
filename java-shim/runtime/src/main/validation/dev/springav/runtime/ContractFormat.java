package dev.springav.runtime;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.ExecutionContext;
import com.networknt.schema.SchemaContext;
import com.networknt.schema.format.Format;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The formats that OpenAPI adds to JSON Schema's, and those where the validator's own will not do.
 */
@SpringAvGenerated
final class ContractFormat implements Format {

  private static final String UUID_FORM = "xxxxxxxx-xxxx-xxxx-xxxx-xxxxxxxxxxxx";
  private static final String LOCAL_TIME_FORM = "xxxx-xx-xxTxx:xx:xx";
  private static final Pattern FRACTION_AND_OFFSET =
      Pattern.compile("(\\.\\d+)?(?:[Zz]|([-+](?:[01]\\d|2[0-3]):[0-5]\\d))");

  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?\\d{1,500}(\\.\\d{1,500})?([eE][-+]?\\d{1,3})?");

  /** The most that an {@code OffsetDateTime} takes: nanoseconds with their point, and 18 hours. */
  private static final int MAX_FRACTION_LENGTH = 10;

  private static final int MAX_OFFSET_MINUTES = 18 * 60;

  private static final int MAX_LOCAL_PART = 64;
  private static final int MAX_DOMAIN = 255;

  private final String name;
  private final BiPredicate<JsonNode, JsonDocument> test;

  private ContractFormat(String name, BiPredicate<JsonNode, JsonDocument> test) {
    this.name = name;
    this.test = test;
  }

  static List<Format> all() {
    List<Format> formats = new ArrayList<>();
    for (int bits = Byte.SIZE; bits <= Long.SIZE; bits *= 2) {
      BigDecimal half = BigDecimal.valueOf(2).pow(bits - 1);
      formats.add(range("int" + bits, half.negate(), half.subtract(BigDecimal.ONE)));
      formats.add(range("uint" + bits, BigDecimal.ZERO, half.add(half).subtract(BigDecimal.ONE)));
    }
    formats.add(ofNumber("float", number -> !Float.isInfinite(number.floatValue())));
    formats.add(
        ofNumber(
            "double",
            number ->
                number.precision() - number.scale() < 300
                    || !Double.isInfinite(number.doubleValue())));
    formats.add(ofText("decimal", text -> DECIMAL.matcher(text).matches()));
    formats.add(email("email", ""));
    formats.add(email("idn-email", "\\x{80}-\\x{10FFFF}"));
    formats.add(
        ofText(
            "uuid", text -> text.length() == UUID_FORM.length() && startsAs(UUID_FORM, 16, text)));
    formats.add(ofText("byte", ContractFormat::isBase64));
    formats.add(
        new ContractFormat(
            "date-time",
            (value, document) -> !JsonNodes.isText(value) || isDateTime(value, document)));
    return formats;
  }

  @Override
  public String getName() {
    return name;
  }

  @Override
  public boolean matches(ExecutionContext run, SchemaContext context, JsonNode value) {
    return test.test(value, ((Evaluation) run).document);
  }

  private static Format range(String name, BigDecimal least, BigDecimal most) {
    return ofNumber(name, number -> number.compareTo(least) >= 0 && number.compareTo(most) <= 0);
  }

  private static Format ofNumber(String name, Predicate<BigDecimal> test) {
    return new ContractFormat(
        name, (value, document) -> !value.isNumber() || test.test(value.decimalValue()));
  }

  private static Format ofText(String name, Predicate<String> test) {
    return new ContractFormat(
        name, (value, document) -> !JsonNodes.isText(value) || test.test(JsonNodes.textOf(value)));
  }

  /** RFC 5321's mailbox. The validator's own refuses a top-level domain that is not in its list. */
  private static Format email(String name, String moreLetters) {
    String atom = "[\\w!#$%&'*+/=?^`{|}~" + moreLetters + "-]++";
    String quoted = "\"(?:[ !#-\\[\\]-~" + moreLetters + "]|\\\\[\"\\\\])++\"";
    String label = "(?!-)[A-Za-z0-9" + moreLetters + "-]{1,63}+(?<!-)";
    String octet = "(?:25[0-5]|2[0-4]\\d|[01]?\\d?\\d)";
    String address = "\\[(?:" + octet + "(?:\\." + octet + "){3}|IPv6:[\\p{XDigit}:.]{2,45})]";
    Pattern mailbox =
        Pattern.compile(
            "(?:" + atom + "(?:\\." + atom + ")*+|" + quoted + ")@(?:" + label + "(?:\\." + label
                + ")*+|" + address + ")");
    return ofText(
        name,
        text -> {
          int at = text.lastIndexOf('@');
          return at <= MAX_LOCAL_PART
              && text.length() - at <= MAX_DOMAIN
              && mailbox.matcher(text).matches();
        });
  }

  /** Each {@code x} of the form is an ASCII digit. A pattern takes several times as long. */
  private static boolean startsAs(String form, int radix, String text) {
    boolean fits = text.length() >= form.length();
    for (int index = 0; fits && index < form.length(); index++) {
      char wanted = form.charAt(index);
      char sent = text.charAt(index);
      fits =
          wanted == 'x'
              ? sent <= 'f' && Character.digit(sent, radix) >= 0
              : sent == wanted || sent == Character.toLowerCase(wanted);
    }
    return fits;
  }

  private static boolean isBase64(String text) {
    try {
      Base64.getDecoder().decode(text);
      return text.length() % 4 == 0;
    } catch (IllegalArgumentException malformed) {
      return false;
    }
  }

  /**
   * RFC 3339 allows more than Java reads. A leap second is bound as the second before it, digits
   * beyond nanoseconds are dropped, and a time with an offset of over 18 hours is moved to UTC.
   */
  private static boolean isDateTime(JsonNode value, JsonDocument document) {
    String text = JsonNodes.textOf(value);
    if (!startsAs(LOCAL_TIME_FORM, 10, text)) {
      return false;
    }
    Matcher rest = FRACTION_AND_OFFSET.matcher(text.substring(LOCAL_TIME_FORM.length()));
    int second = twoDigits(text, 17);
    if (second > 60 || !rest.matches()) {
      return false;
    }
    int offset = minutesOf(rest.group(2));
    LocalDateTime local;
    try {
      local =
          LocalDateTime.of(
              twoDigits(text, 0) * 100 + twoDigits(text, 2),
              twoDigits(text, 5),
              twoDigits(text, 8),
              twoDigits(text, 11),
              twoDigits(text, 14),
              Math.min(second, 59));
    } catch (DateTimeException noSuchTime) {
      return false;
    }
    LocalDateTime utc = local.minusMinutes(offset);
    String fraction = rest.group(1) == null ? "" : rest.group(1);
    if (second == 60
        || fraction.length() > MAX_FRACTION_LENGTH
        || Math.abs(offset) > MAX_OFFSET_MINUTES) {
      String kept = fraction.substring(0, Math.min(fraction.length(), MAX_FRACTION_LENGTH));
      document.respell(
          value, '"' + DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(utc) + kept + "Z\"");
    }
    return second < 60 || utc.getHour() == 23 && utc.getMinute() == 59;
  }

  /** An offset such as {@code -01:30}, or null for UTC. */
  private static int minutesOf(@Nullable String zone) {
    if (zone == null) {
      return 0;
    }
    return (twoDigits(zone, 1) * 60 + twoDigits(zone, 4)) * (zone.startsWith("-") ? -1 : 1);
  }

  private static int twoDigits(String text, int start) {
    return (text.charAt(start) - '0') * 10 + text.charAt(start + 1) - '0';
  }
}
