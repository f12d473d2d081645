package dev.skerry.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.function.Consumer;

/** The one place where files become bytes, and bytes become text. */
final class TextFiles {
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final char REPLACEMENT = '\uFFFD';

    private TextFiles() {}

    static byte[] read(Path file, int maxBytes) {
        if (!Files.isRegularFile(file)) {
            throw new InputException(file.toString(), "there is no such file; check the name and the folder");
        }
        try (InputStream in = Files.newInputStream(file)) {
            long size = Files.size(file);
            if (size > maxBytes) {
                throw new InputException(
                        file.toString(),
                        "too large: a problem file may have " + Caps.FILE_BYTES / Caps.MEGABYTE
                                + " MB, and its CSV tables " + Caps.TABLE_BYTES / Caps.MEGABYTE + " MB together");
            }
            // No more than the stated size, which is 0 for the files through which a system shows its environment.
            return in.readNBytes((int) size);
        } catch (IOException e) {
            throw new InputException(file.toString(), "cannot be read; check its permissions, and the disk");
        }
    }

    static String text(Path file, int maxBytes) {
        return decode(file.toString(), read(file, maxBytes), warning -> {});
    }

    /** UTF-8, UTF-16 or UTF-32, with a byte-order mark or without; failing those, Windows-1252. Lines end in LF. */
    static String decode(String file, byte[] bytes, Consumer<Fault> warnings) {
        if (startsWith(bytes, 'P', 'K', 3, 4) || startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
            throw new InputException(file, "this is a workbook or an archive, not text; save each sheet as CSV");
        }
        Charset charset = charsetOf(bytes);
        String text;
        try {
            text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException e) {
            if (!charset.equals(StandardCharsets.UTF_8) || startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
                throw new InputException(file, "this starts as " + charset + " but is not; save it again as UTF-8");
            }
            refuseMostlyUtf8(file, new String(bytes, StandardCharsets.UTF_8));
            text = new String(bytes, WINDOWS_1252);
            // Numbers are the same in every code page, so at worst a name is garbled.
            warnings.accept(
                    new Fault(file, 0, "not UTF-8, so read as Windows-1252; if names look wrong, save it as UTF-8"));
        }
        if (text.indexOf('\0') >= 0) {
            throw new InputException(file, "this is not text; save it as UTF-8");
        }
        text = text.replace("\uFEFF", "")
                .replace("\u001A", "")
                .replace("\r\n", "\n")
                .replace('\r', '\n');
        return Normalizer.normalize(text.replace('\u00A0', ' '), Normalizer.Form.NFC);
    }

    /** With two encodings in one file, one name could be read as two, and a load case be split. */
    private static void refuseMostlyUtf8(String file, String lenient) {
        long broken = lenient.chars().filter(each -> each == REPLACEMENT).count();
        if (lenient.chars().filter(each -> each > Byte.MAX_VALUE).count() >= 2 * broken) {
            long line = (lenient.substring(0, lenient.indexOf(REPLACEMENT)) + REPLACEMENT)
                    .lines()
                    .count();
            String message = "a character on this line is not UTF-8, as the rest of the file is; type it again";
            throw new InputException(List.of(new Fault(file, (int) line, message)));
        }
    }

    private static Charset charsetOf(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
            return Charset.forName("UTF-32LE");
        }
        if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32BE");
        }
        if (startsWith(bytes, 0xFE, 0xFF) || startsWith(bytes, 0)) {
            return StandardCharsets.UTF_16BE;
        }
        boolean littleEndian = startsWith(bytes, 0xFF, 0xFE) || (bytes.length > 1 && bytes[1] == 0);
        return littleEndian ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_8;
    }

    private static boolean startsWith(byte[] bytes, int... mark) {
        for (int i = 0; i < mark.length; i++) {
            if (i == bytes.length || Byte.toUnsignedInt(bytes[i]) != mark[i]) {
                return false;
            }
        }
        return true;
    }
}
