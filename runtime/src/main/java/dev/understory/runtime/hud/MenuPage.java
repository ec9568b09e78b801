package dev.understory.runtime.hud;

import dev.understory.runtime.api.Internal;
import java.util.List;
import java.util.OptionalDouble;

/** A page of a menu, as it is shown. {@code note} stands below the rows. */
@Internal
public record MenuPage(String title, List<Row> rows, int selected, String note) {
    /**
     * One line. Any part but the label may be empty.
     *
     * @param share how far its slider is filled, from 0 to 1
     */
    public record Row(String label, String value, String secondValue, OptionalDouble share) {
        public static Row of(String label, String value) {
            return new Row(label, value, "", OptionalDouble.empty());
        }
    }
}
