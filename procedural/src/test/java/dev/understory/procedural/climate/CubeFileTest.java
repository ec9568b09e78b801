package dev.understory.procedural.climate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.understory.runtime.io.InputException;
import dev.understory.runtime.testing.SampleFiles;
import dev.understory.runtime.world.Lut;
import java.io.IOException;
import java.nio.file.Files;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CubeFileTest {
    private static final String CORNERS = "0 0 0\n1 0 0\n0 1 0\n1 1 0\n0 0 1\n1 0 1\n0 1 1\n1 1 1\n";

    private static Vector3d through(String text, double red, double green, double blue) {
        return CubeFile.read("x", text.lines()).apply(new Vector3d(red, green, blue));
    }

    @Test
    void redRunsFastestAndADomainOrACurveComesFirst() {
        assertThat(through("TITLE \"a\"\n# note\nlut_3d_size\t2\n\n" + CORNERS, 0.2, 0.5, 0.9)
                        .distance(0.2, 0.5, 0.9))
                .isLessThan(1e-6);
        assertThat(through("LUT_3D_SIZE 2\nDOMAIN_MIN 0 0 -1\nDOMAIN_MAX 2 1 1\n" + CORNERS, 0.5, 0.5, 0.5)
                        .distance(0.25, 0.5, 0.75))
                .isLessThan(1e-6);
        assertThat(through("LUT_1D_SIZE 3\nLUT_3D_SIZE 2\n0 0 0\n0,1 0,2 0,3\n1 1 1\n" + CORNERS, 0.5, 0.5, 0.5)
                        .distance(0.1, 0.2, 0.3))
                .isLessThan(1e-6);
    }

    @Test
    void anIdentityInVideoRangeChangesNothing() {
        String rows = CORNERS.replace("0", "B").replace("1", "" + 940 / 1023.0).replace("B", "" + 64 / 1023.0);
        assertThat(through("LUT_3D_SIZE 2\nLUT_OUT_VIDEO_RANGE\n" + rows, 0, 0.5, 1)
                        .distance(0, 0.5, 1))
                .isLessThan(1e-5);
    }

    @Test
    void whatIsWrittenIsReadBack() {
        Lut warm = Grades.BUILT_IN.get(3);
        assertThat(CubeFile.read("x", CubeFile.write(warm).lines()).colours())
                .containsExactly(warm.colours(), within(1e-6f));
    }

    @ParameterizedTest
    @CsvSource({
        "'', no LUT_3D_SIZE",
        "0 0 0, line 1: LUT_3D_SIZE must come before",
        "LUT_3D_SIZE 2;0 0 0, 1 of its 8 rows",
        "LUT_3D_SIZE 900, must be from 2 to 129",
        "LUT_3D_SIZE 2;0 NaN 0, line 2: expected 3 numbers",
        "LUT_1D_SIZE 2;0 0 0;1 1 1;1 1 1, line 4: the table has more",
        "LUT_1D_SIZE 2;DOMAIN_MAX 1 0 1;0 0 0;1 1 1, input range"
    })
    void aMistakeIsNamed(String text, String message) {
        assertThatThrownBy(() -> CubeFile.read("x", Stream.of(text.split(";", -1))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void theSamplesGiveTheirOwnRows() throws IOException {
        assertThat(through(Files.readString(SampleFiles.file("luts/Colour_Correct.cube")), 1 / 3.0, 0, 0).x)
                .isCloseTo(0.398947, within(1e-5));
        // Its lattice runs from -1 to 3, so its fourth point lies at 5/7, where the sRGB curve gives 0.4686.
        assertThat(through(Files.readString(SampleFiles.file("luts/eotf_sRGB_3D.cube")), 5 / 7.0, 0, 0).x)
                .isCloseTo(0.4686, within(0.01));
    }
}
