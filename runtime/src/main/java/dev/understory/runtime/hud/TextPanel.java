package dev.understory.runtime.hud;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.awt.font.LineBreakMeasurer;
import java.awt.font.TextAttribute;
import java.awt.font.TextLayout;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.text.AttributedString;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A plate with lines of text on it.
 *
 * @param widestPixels lines are wrapped to this
 * @param backing its colour, as 0xAARRGGBB
 */
record TextPanel(List<Line> lines, int widestPixels, int paddingPixels, int backing) {
    /** {@code colour} is 0xRRGGBB. */
    record Line(String text, int pixels, boolean isBold, int colour) {}

    /** Premultiplied RGBA8, red in the lowest byte. */
    record Painted(int width, int height, int[] texels) {}

    private record Row(TextLayout layout, int colour) {
        float height() {
            return 1.12f * (layout.getAscent() + layout.getDescent());
        }
    }

    Painted paint() {
        List<Row> rows = rows();
        int width = 2 * paddingPixels
                + 1
                + (int) rows.stream()
                        .mapToDouble(row -> row.layout.getVisibleAdvance())
                        .max()
                        .orElse(0);
        int height =
                paddingPixels + 1 + (int) rows.stream().mapToDouble(Row::height).sum();
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB_PRE);
        Graphics2D pen = image.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.setColor(new Color(backing, true));
        pen.fillRoundRect(0, 0, width, height, paddingPixels, paddingPixels);
        float top = paddingPixels / 2f + 1;
        for (Row row : rows) {
            pen.setColor(new Color(row.colour));
            row.layout.draw(pen, paddingPixels, top + row.layout.getAscent());
            top += row.height();
        }
        pen.dispose();
        int[] argb = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        return new Painted(
                width,
                height,
                Arrays.stream(argb)
                        .map(texel -> Integer.rotateRight(Integer.reverseBytes(texel), 8))
                        .toArray());
    }

    private List<Row> rows() {
        List<Row> rows = new ArrayList<>();
        for (Line line : lines) {
            AttributedString text = new AttributedString(line.text.isEmpty() ? " " : line.text);
            text.addAttribute(
                    TextAttribute.FONT, new Font(Font.SANS_SERIF, line.isBold ? Font.BOLD : Font.PLAIN, line.pixels));
            LineBreakMeasurer breaker =
                    new LineBreakMeasurer(text.getIterator(), new FontRenderContext(null, true, true));
            for (TextLayout layout = breaker.nextLayout(widestPixels);
                    layout != null;
                    layout = breaker.nextLayout(widestPixels)) {
                rows.add(new Row(layout, line.colour));
            }
        }
        return rows;
    }
}
