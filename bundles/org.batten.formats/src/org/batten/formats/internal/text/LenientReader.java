package org.batten.formats.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Decodes UTF-8, and takes each byte that is not UTF-8 from a code page. For parsers that want a reader. */
@NonNullByDefault({})
public final class LenientReader extends Reader {
    private final InputStream in;
    private final CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    private final ByteBuffer bytes = ByteBuffer.allocate(1 << 14).flip();
    private final CharBuffer chars = CharBuffer.allocate(1 << 14).flip();
    private long size;
    private boolean guessed;

    /** Reads a stream that {@link Encodings#narrow} gave. */
    public LenientReader(InputStream in) {
        this.in = in;
    }

    /** Tells whether any byte so far was not UTF-8. */
    public boolean guessed() {
        return guessed;
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        while (!chars.hasRemaining()) {
            if (!decodeMore()) {
                return -1;
            }
        }
        int count = Math.min(length, chars.remaining());
        chars.get(target, offset, count);
        return count;
    }

    private boolean decodeMore() throws IOException {
        bytes.compact();
        int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
        size += Math.max(count, 0);
        Limits.checkFileSize(size);
        bytes.position(bytes.position() + Math.max(count, 0)).flip();
        chars.clear();
        while (decoder.reset().decode(bytes, chars, count < 0).isError()) {
            guessed = true;
            chars.put(new String(new byte[] {bytes.get()}, Encodings.WESTERN));
        }
        return chars.flip().hasRemaining() || count >= 0;
    }

    @Override
    public void close() {
        // The stream belongs to the format's caller.
    }
}
