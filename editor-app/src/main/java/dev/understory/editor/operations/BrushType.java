package dev.understory.editor.operations;

import dev.understory.editor.extension.SculptBrush;
import dev.understory.procedural.brush.Effect;
import dev.understory.procedural.brush.Sculpt;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.kind.Form;
import dev.understory.runtime.kind.Property;
import dev.understory.runtime.kind.RecordType;
import dev.understory.runtime.kind.Registry;
import dev.understory.runtime.kind.Values;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldShape;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** A tool of the operation "sculpt", as its record declares it. */
public final class BrushType {
    public static final Registry<BrushType> REGISTRY = new Registry<>(
            "tool",
            type -> type.record.name(),
            Stream.of(SculptBrushes.class.getPermittedSubclasses())
                    .map(type -> new BrushType(type.asSubclass(SculptBrush.class)))
                    .toList());

    private final RecordType<SculptBrush> record;
    private final Optional<String> source;

    public BrushType(Class<? extends SculptBrush> type) {
        record = new RecordType<SculptBrush>(type)
                .allowing(
                        EnumSet.complementOf(EnumSet.of(Form.OTHER)),
                        Set.of(
                                "op",
                                "tool",
                                "layer",
                                "radius",
                                "points",
                                "strength",
                                "seconds",
                                "pointTimes",
                                "falloff",
                                "where"));
        try (InputStream in = type.getResourceAsStream(record.name() + ".comp")) {
            source = in == null ? Optional.empty() : Optional.of(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new InputException("the shader " + record.name() + ".comp cannot be read: " + e.getMessage());
        }
    }

    /** Of some settings. Throws {@link InputException} if its plug-in has gone. */
    public static BrushType of(SculptBrush settings) {
        return REGISTRY.all().stream()
                .filter(type -> type.record.type().isInstance(settings))
                .findFirst()
                .orElseThrow(() -> new InputException("that brush's plug-in is switched off"));
    }

    public RecordType<SculptBrush> record() {
        return record;
    }

    private record Begun(
            WorldShape shape,
            List<WorldPoint> points,
            double radiusMetres,
            ToDoubleFunction<WorldPoint> heights,
            Supplier<Effect> shader)
            implements SculptBrush.Start {
        @Override
        public double heightNear(WorldPoint point) {
            return heights.applyAsDouble(point);
        }

        @Override
        public Effect ownShader() {
            return shader.get();
        }
    }

    /** What a stroke with some settings does. */
    public Effect effect(
            SculptBrush settings,
            WorldShape shape,
            List<WorldPoint> points,
            double radiusMetres,
            ToDoubleFunction<WorldPoint> heights) {
        return REGISTRY.require(record.name())
                .provider()
                .call(() -> settings.effect(new Begun(shape, points, radiusMetres, heights, () -> shaded(settings))));
    }

    private Effect shaded(SculptBrush settings) {
        String shader = source.orElseThrow(() -> new InputException(
                "the brush '" + record.name() + "' has no " + record.name() + ".comp beside its class"));
        List<Sculpt.Shaded.Uniform> uniforms = record.properties().stream()
                .flatMap(property -> uniformOf(property, settings).stream())
                .toList();
        return new Sculpt.Shaded(record.name(), shader, Values.text(record.write(settings)), uniforms);
    }

    private static Optional<Sculpt.Shaded.Uniform> uniformOf(Property property, SculptBrush settings) {
        Object value = property.valueIn(settings);
        if (value instanceof Number number) {
            return Optional.of(
                    new Sculpt.Shaded.Uniform(property.name(), number.doubleValue(), property.form() == Form.WHOLE));
        }
        if (value instanceof Boolean flag) {
            return Optional.of(new Sculpt.Shaded.Uniform(property.name(), flag ? 1 : 0, true));
        }
        return value instanceof Enum<?> choice
                ? Optional.of(new Sculpt.Shaded.Uniform(
                        property.name(), property.choices().indexOf(Names.of(choice)), true))
                : Optional.empty();
    }
}
