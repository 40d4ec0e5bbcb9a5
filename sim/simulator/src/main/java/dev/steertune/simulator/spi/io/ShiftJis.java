package dev.steertune.simulator.spi.io;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Optional;

/** Recognizes the code page of Japanese Windows, in which a character's second byte can be a backslash or a bracket. */
final class ShiftJis {
    private ShiftJis() {}

    /** Empty unless the bytes are valid Shift-JIS, and unlikely to be Western text. */
    static Optional<String> decode(byte[] bytes) {
        if (evidence(bytes) <= 0) {
            return Optional.empty();
        }
        try {
            Charset charset = Charset.forName(Charset.isSupported("windows-31j") ? "windows-31j" : "Shift_JIS");
            return Optional.of(
                    charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }

    /** Kana and the common kanji start with bytes that are rare in other code pages, but for quotes and dashes. */
    private static int evidence(byte[] bytes) {
        int evidence = 0;
        for (int i = 0; i < bytes.length - 1; i++) {
            int first = bytes[i] & 0xFF;
            if (first >= 0xA0) {
                evidence--;
                i += first >= 0xE0 ? 1 : 0;
            } else if (first > 0x80) {
                i++;
                boolean likeAnApostrophe = first > 0x83 && bytes[i] > 0 && Character.isLetter(bytes[i]);
                evidence += likeAnApostrophe ? 0 : 2;
            }
        }
        return evidence;
    }
}
