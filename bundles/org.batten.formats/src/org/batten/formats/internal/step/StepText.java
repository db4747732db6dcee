package org.batten.formats.internal.step;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.batten.formats.internal.text.Encodings;

/** The escapes in the strings of a STEP file. */
final class StepText {
    private static final Pattern ESCAPE = Pattern.compile(
            "''|\\\\\\\\|\\\\X\\\\(\\p{XDigit}{2})|\\\\X([24])\\\\(\\p{XDigit}*+)\\\\X0\\\\|\\\\S\\\\(''|[ -~])|\\\\P([A-I])\\\\");

    private StepText() {}

    static String decode(String written) {
        if (written.isEmpty()) {
            return written;
        }
        // Line ends are no part of a string: programs wrap long ones.
        Matcher escape = ESCAPE.matcher(written.replace("\r", "").replace("\n", ""));
        StringBuilder text = new StringBuilder();
        Charset page = StandardCharsets.ISO_8859_1;
        while (escape.find()) {
            String part = escape.group(5);
            if (part != null) {
                page = Encodings.named("ISO-8859-" + (part.charAt(0) - 'A' + 1)).orElse(page);
            }
            escape.appendReplacement(text, Matcher.quoteReplacement(part != null ? "" : meaning(escape, page)));
        }
        return escape.appendTail(text).toString();
    }

    private static String meaning(MatchResult escape, Charset page) {
        if (escape.group(1) != null) {
            return String.valueOf((char) Integer.parseInt(escape.group(1), 16));
        }
        if (escape.group(4) != null) {
            return new String(new byte[] {(byte) (escape.group(4).charAt(0) + 128)}, page);
        }
        if (escape.group(2) == null) {
            return escape.group().substring(1);
        }
        String digits = escape.group(3);
        return digits.length() % 2 != 0
                ? escape.group()
                : new String(
                        HexFormat.of().parseHex(digits),
                        Charset.forName("2".equals(escape.group(2)) ? "UTF-16BE" : "UTF-32BE"));
    }

    /** Returns text as a string in quotes. */
    static String encode(String text) {
        StringBuilder written = new StringBuilder("'");
        HexFormat hex = HexFormat.of().withUpperCase();
        text.codePoints().forEach(c -> {
            if (c > Character.MAX_VALUE) {
                written.append("\\X4\\").append(hex.toHexDigits(c)).append("\\X0\\");
            } else if (c < ' ' || c > '~') {
                written.append("\\X2\\").append(hex.toHexDigits((char) c)).append("\\X0\\");
            } else {
                written.append(Character.toString(c).repeat(c == '\'' || c == '\\' ? 2 : 1));
            }
        });
        return written.append('\'').toString();
    }
}
