package dev.weft.formats.internal.zip;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PackingTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 1 << 20, (1 << 20) + 1, 2 << 20, 2_500_000})
    void blocksInflateAsOneStream(int size) throws IOException {
        byte[] plain = new byte[size];
        Random random = new Random(1);
        for (int i = 0; i < size; i++) {
            plain[i] = i >= 1000 && random.nextInt(20) > 0 ? plain[i - 1000] : (byte) random.nextInt();
        }
        Packing inPieces = new Packing(true);
        for (int from = 0; from < size; from += 70_001) {
            inPieces.add(Arrays.copyOfRange(plain, from, Math.min(size, from + 70_001)));
        }
        byte[] packed = inPieces.bytes();
        assertThat(Arrays.mismatch(packed, new Packing(true).add(plain).bytes()))
                .isNegative();
        Inflater inflater = new Inflater(true);
        assertThat(Arrays.mismatch(
                        plain, new InflaterInputStream(new ByteArrayInputStream(packed), inflater).readAllBytes()))
                .isNegative();
        assertThat(inflater.finished()).isTrue();
        assertThat(inflater.getBytesRead()).isEqualTo(packed.length);
    }
}
