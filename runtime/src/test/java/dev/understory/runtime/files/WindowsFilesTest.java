package dev.understory.runtime.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WindowsFilesTest {
    @ParameterizedTest
    @CsvSource({
        "entities/con.json, entities/con~.json",
        "layers/density/Aux.trees/0_0.tile, layers/density/Aux~.trees/0_0.tile",
        "layers/mask/lpt1/0_0.tile, layers/mask/lpt1~/0_0.tile",
        "entities/cone.json, entities/cone.json",
        "layers/density/forest.nul/0_0.tile, layers/density/forest.nul/0_0.tile"
    })
    void onlyReservedNamesAreEscaped(String path, String onDisk) {
        assertThat(PortableNames.escape(path)).isEqualTo(onDisk);
        assertThat(PortableNames.unescape(onDisk)).isEqualTo(path);
    }

    @Test
    void aHeldFileIsTriedAgainAndAMissingOneIsNot() throws IOException {
        AtomicInteger tries = new AtomicInteger();
        Retrying.Attempt held = () -> {
            if (tries.incrementAndGet() < 3) {
                throw new AccessDeniedException("held");
            }
        };
        Retrying.run(held, 5);
        assertThat(tries.getAndSet(0)).isEqualTo(3);
        assertThatThrownBy(() -> Retrying.run(held, 1)).isInstanceOf(AccessDeniedException.class);
        assertThatThrownBy(() -> Retrying.run(
                        () -> {
                            tries.incrementAndGet();
                            throw new NoSuchFileException("gone");
                        },
                        5))
                .isInstanceOf(NoSuchFileException.class);
        assertThat(tries).hasValue(3);
    }
}
