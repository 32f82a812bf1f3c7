package dev.assay.solve.builtin.theory;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/**
 * Reads a pattern's structure, and asks {@code java.util.regex} itself what each character class
 * holds. Flags, look-around, back-references, boundaries, possessive and atomic forms, Unicode
 * properties and surrogates are not translated.
 */
final class RegexParser {
  private static final int MOST_REMEMBERED = 256;
  private static final int LONGEST_PATTERN = 4096;
  private static final int MOST_REPEATS = 4096;
  private static final int DEEPEST_NESTING = 32;
  private static final Map<String, Optional<Regex>> PARSED = new ConcurrentHashMap<>();

  private static final Pattern ESCAPE =
      Pattern.compile(
          "\\\\(?:[dDsSwWhHvVtnrfae]|[ -/:-@\\[-`{-~]|x\\p{XDigit}{2}|u(?![dD][89a-fA-F])\\p{XDigit}{4}"
              + "|[pP]\\{(?:Lower|Upper|ASCII|Alpha|Digit|Alnum|Punct|Graph|Print|Blank|Cntrl|XDigit|Space)})");
  private static final Pattern GROUP =
      Pattern.compile("\\((?:\\?:|\\?<\\p{Alpha}\\p{Alnum}*>|(?!\\?))");
  private static final Pattern QUANTIFIER =
      Pattern.compile("(?:([*+?])|\\{(\\d{1,4})(,(\\d{1,4})?)?})\\??");
  private static final Pattern BEYOND_ASCII = Pattern.compile("^\\.$|[^\\x00-\\x7f]|\\\\[xuhHvV]");

  private static final class Opaque extends Exception {
    private static final long serialVersionUID = 1;
  }

  private final String pattern;
  private int at;
  private int depth;

  private RegexParser(String pattern) {
    this.pattern = pattern;
  }

  static Optional<Regex> parse(String pattern) {
    if (PARSED.size() > MOST_REMEMBERED) {
      PARSED.clear();
    }
    return PARSED.computeIfAbsent(pattern, RegexParser::translate);
  }

  private static Optional<Regex> translate(String pattern) {
    if (pattern.length() > LONGEST_PATTERN
        || pattern.chars().anyMatch(unit -> Character.isSurrogate((char) unit))) {
      return Optional.empty();
    }
    try {
      RegexParser parser = new RegexParser(Pattern.compile(pattern).pattern());
      Regex whole = parser.choice();
      return parser.at == pattern.length() ? Optional.of(whole) : Optional.empty();
    } catch (Opaque | PatternSyntaxException e) {
      return Optional.empty();
    }
  }

  private boolean sees(String anyOf) {
    return at < pattern.length() && anyOf.indexOf(pattern.charAt(at)) >= 0;
  }

  private boolean takes(String anyOf) {
    boolean seen = sees(anyOf);
    at += seen ? 1 : 0;
    return seen;
  }

  private Matcher take(Pattern token) throws Opaque {
    Matcher matcher = token.matcher(pattern).region(at, pattern.length());
    require(matcher.lookingAt());
    at = matcher.end();
    return matcher;
  }

  private static void require(boolean translatable) throws Opaque {
    if (!translatable) {
      throw new Opaque();
    }
  }

  private Regex choice() throws Opaque {
    List<Regex> options = new ArrayList<>();
    do {
      options.add(sequence());
    } while (takes("|"));
    return options.size() == 1 ? options.get(0) : new Regex.Choice(options);
  }

  /** Anchors at the two ends of a whole match say nothing. */
  private Regex sequence() throws Opaque {
    List<Regex> parts = new ArrayList<>();
    if (depth == 0) {
      takes("^");
    }
    while (at < pattern.length() && !sees("|)")) {
      if (depth == 0 && takes("$")) {
        require(at == pattern.length() || sees("|"));
      } else {
        parts.add(repeated(atom()));
      }
    }
    return parts.size() == 1 ? parts.get(0) : new Regex.Sequence(parts);
  }

  private Regex repeated(Regex body) throws Opaque {
    if (!sees("*+?{")) {
      return body;
    }
    Matcher quantifier = take(QUANTIFIER);
    String sign = quantifier.group(1);
    if (sign != null) {
      return new Regex.Repeat(
          body, sign.equals("+") ? 1 : 0, sign.equals("?") ? 1 : Regex.UNLIMITED);
    }
    long least = Long.parseLong(quantifier.group(2));
    String limit = quantifier.group(quantifier.group(3) == null ? 2 : 4);
    long most = limit == null ? Regex.UNLIMITED : Long.parseLong(limit);
    require(least <= MOST_REPEATS && (limit == null || most <= MOST_REPEATS));
    return new Regex.Repeat(body, least, most);
  }

  private Regex atom() throws Opaque {
    int start = at;
    require(!sees("^$*+?{"));
    if (sees("(")) {
      take(GROUP);
      require(++depth <= DEEPEST_NESTING);
      Regex inner = choice();
      require(takes(")"));
      depth--;
      return inner;
    } else if (sees("[")) {
      skipClass();
    } else if (sees("\\")) {
      take(ESCAPE);
    } else if (!takes(".")) {
      return Regex.only(pattern.charAt(at++));
    }
    return members(pattern.substring(start, at));
  }

  private void skipClass() throws Opaque {
    int open = 0;
    do {
      require(at < pattern.length());
      if (takes("[")) {
        open++;
        takes("^");
        require(!sees("]"));
      } else if (takes("]")) {
        open--;
      } else if (sees("\\")) {
        take(ESCAPE);
      } else {
        at++;
      }
    } while (open > 0);
  }

  private static Regex members(String source) throws Opaque {
    Matcher test = Pattern.compile(source).matcher("");
    boolean wide = test.reset(Character.toString(Character.MIN_SUPPLEMENTARY_CODE_POINT)).matches();
    require(test.reset(String.valueOf(Character.MIN_SURROGATE)).matches() == wide);
    int tested = BEYOND_ASCII.matcher(source).find() ? Character.MAX_VALUE + 1 : 128;
    BitSet units = new BitSet();
    for (int unit = 0; unit < tested; unit++) {
      units.set(unit, test.reset(String.valueOf((char) unit)).matches());
    }
    units.set(tested, Character.MAX_VALUE + 1, wide);
    units.clear(Character.MIN_SURROGATE, Character.MAX_SURROGATE + 1);
    return new Regex.OneOf(units, wide);
  }
}
