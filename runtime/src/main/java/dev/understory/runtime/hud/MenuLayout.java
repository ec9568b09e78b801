package dev.understory.runtime.hud;

import dev.understory.runtime.api.Internal;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;

/** Where the parts of a menu lie in a picture of some size, for drawing them and for the pointer. */
@Internal
public record MenuLayout(int width, int height, MenuPage page) {
    private static final int PANEL = 0xE810_1214;
    private static final int SHADE = 0x6000_0000;
    private static final int HIGHLIGHT = 0x30F4_CE6A;
    private static final int TRACK = 0xFF44_484C;
    /** These are in rows' heights. */
    private static final double TITLE = 2;

    private static final double NOTE = 2.2;
    private static final double WIDTH = 19;
    private static final double MARGIN = 0.8;
    private static final double VALUE_LEFT = 9.5;
    private static final double SECOND_VALUE_LEFT = 14;
    private static final double SLIDER_WIDTH = 6.5;

    /** The same on every page, so that text keeps its size. */
    private double rowPixels() {
        return Math.min(height / 23.0, width / (WIDTH + 1));
    }

    private double panelPixels() {
        return (TITLE + page.rows().size() + NOTE) * rowPixels();
    }

    private double x(double rowsIn) {
        return width / 2.0 + (rowsIn - WIDTH / 2) * rowPixels();
    }

    /** Of a row's upper edge. */
    private double y(double row) {
        return (height - panelPixels()) / 2 + (TITLE + row) * rowPixels();
    }

    public OptionalInt rowAt(double x, double y) {
        int row = (int) Math.floor((y - y(0)) / rowPixels());
        boolean isInside =
                x >= x(0) && x <= x(WIDTH) && row >= 0 && row < page.rows().size();
        return isInside ? OptionalInt.of(row) : OptionalInt.empty();
    }

    /** How far along the sliders a pixel is: from 0 to 1 on them, and less or more beside them. */
    public double shareAt(double x) {
        return (x - x(VALUE_LEFT)) / (SLIDER_WIDTH * rowPixels());
    }

    void draw(HudCanvas canvas) {
        canvas.box(SHADE, 0, 0, width, height);
        canvas.box(PANEL, x(0), y(-TITLE), WIDTH * rowPixels(), panelPixels());
        canvas.box(HIGHLIGHT, x(0), y(page.selected()), WIDTH * rowPixels(), rowPixels());
        text(canvas, new TextPanel.Line(page.title(), pixels(0.85), true, HudLayout.GOLD), MARGIN, -TITLE / 2);
        for (int index = 0; index < page.rows().size(); index++) {
            row(canvas, index);
        }
        text(
                canvas,
                new TextPanel.Line(page.note(), pixels(0.48), false, HudLayout.QUIET),
                MARGIN,
                page.rows().size() + NOTE / 2);
    }

    private void row(HudCanvas canvas, int index) {
        MenuPage.Row row = page.rows().get(index);
        int colour = index == page.selected() ? HudLayout.GOLD : HudLayout.PAPER;
        Function<String, TextPanel.Line> line = text -> new TextPanel.Line(text, pixels(0.56), false, colour);
        double middle = index + 0.5;
        text(canvas, line.apply(row.label()), MARGIN, middle);
        text(
                canvas,
                line.apply(row.value()),
                row.share().isPresent() ? VALUE_LEFT + SLIDER_WIDTH + 0.7 : VALUE_LEFT,
                middle);
        text(canvas, line.apply(row.secondValue()), SECOND_VALUE_LEFT, middle);
        row.share().ifPresent(share -> {
            double length = SLIDER_WIDTH * rowPixels();
            canvas.box(TRACK, x(VALUE_LEFT), y(middle - 0.06), length, 0.12 * rowPixels());
            canvas.box(HudLayout.OPAQUE | colour, x(VALUE_LEFT), y(middle - 0.06), share * length, 0.12 * rowPixels());
            canvas.diamond(HudLayout.OPAQUE | colour, x(VALUE_LEFT) + share * length, y(middle), 0.3 * rowPixels());
        });
    }

    private int pixels(double rows) {
        return (int) Math.max(1, Math.round(rows * rowPixels()));
    }

    private void text(HudCanvas canvas, TextPanel.Line line, double rowsIn, double row) {
        if (!line.text().isEmpty()) {
            canvas.card(new TextPanel(List.of(line), pixels(WIDTH - 2 * MARGIN), 0, 0), x(rowsIn), y(row), 0, 0.5);
        }
    }
}
