package dev.understory.editor.ui.state;

import dev.understory.editor.tools.Parameter;
import dev.understory.editor.tools.Tool;
import dev.understory.editor.tools.ToolSettings;
import dev.understory.procedural.brush.Brush;
import dev.understory.procedural.brush.Falloff;
import dev.understory.procedural.terrain.HeightGrid;
import dev.understory.runtime.world.WorldPoint;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** The chosen mode and tool, and their settings. Each mode remembers its own tool and strength. */
public final class ToolState {
    public final ObservableList<Tool> all = FXCollections.observableArrayList(Tool.all());
    public final ObjectProperty<Tool> tool = new SimpleObjectProperty<>(all.get(0));
    public final DoubleProperty radius = new SimpleDoubleProperty(25);
    public final DoubleProperty strength = new SimpleDoubleProperty(0.5);
    public final StringProperty biome = new SimpleStringProperty("forest");
    public final StringProperty mask = new SimpleStringProperty("clearing");
    public final StringProperty growthLayer = new SimpleStringProperty("forest.trees");

    public final StringProperty material = new SimpleStringProperty("dirt");
    public final StringProperty grass = new SimpleStringProperty("pampas");
    public final StringProperty roadStyle = new SimpleStringProperty("dirt");
    public final StringProperty decalStyle = new SimpleStringProperty("puddle");
    public final StringProperty asset = new SimpleStringProperty("hut");
    /** That one, and any others that are chosen with it. */
    public final ObservableList<String> assets = FXCollections.observableArrayList(asset.get());

    public final StringProperty heightLayer = new SimpleStringProperty("");
    public final StringProperty where = new SimpleStringProperty("");
    public final ObjectProperty<Optional<Falloff>> falloff = new SimpleObjectProperty<>(Optional.empty());
    public final ObjectProperty<Optional<HeightGrid>> stamp = new SimpleObjectProperty<>(Optional.empty());
    public final ObjectProperty<Optional<WorldPoint>> cloneSource = new SimpleObjectProperty<>(Optional.empty());

    private final Map<Parameter, DoubleProperty> parameters = new EnumMap<>(Parameter.class);

    private record Remembered(Tool tool, double strength) {}

    private final Map<Tool.Mode, Remembered> remembered = new EnumMap<>(Tool.Mode.class);

    public void chooseAsset(String id) {
        asset.set(id);
        assets.setAll(id);
    }

    /** Adds it to those that are chosen, or takes it out unless it is the last. */
    public void toggleAsset(String id) {
        if (!assets.contains(id)) {
            assets.add(id);
        } else if (assets.size() > 1) {
            assets.remove(id);
        }
        asset.set(assets.get(assets.size() - 1));
    }

    /** Takes in the tools that plug-ins have added or taken away. One that was rebuilt stays chosen. */
    public void followPlugins() {
        Tool.Info chosen = tool.get().info();
        all.setAll(Tool.all());
        remembered.values().removeIf(last -> !all.contains(last.tool()));
        List<Tool> ofMode = of(chosen.mode());
        tool.set(ofMode.stream()
                .filter(each -> each.info().name().equals(chosen.name()))
                .findFirst()
                .orElse(ofMode.get(0)));
    }

    public DoubleProperty parameter(Parameter parameter) {
        return parameters.computeIfAbsent(parameter, absent -> new SimpleDoubleProperty(absent.usual));
    }

    public Tool.Mode mode() {
        return tool.get().info().mode();
    }

    public List<Tool> of(Tool.Mode mode) {
        return all.stream().filter(each -> each.info().mode() == mode).toList();
    }

    public void chooseMode(Tool.Mode mode) {
        remembered.put(mode(), new Remembered(tool.get(), strength.get()));
        Remembered last =
                remembered.getOrDefault(mode, new Remembered(of(mode).get(0), mode == Tool.Mode.PAINT ? 1 : 0.5));
        tool.set(last.tool());
        strength.set(last.strength());
    }

    public void choose(String name) {
        choose(all.stream()
                .map(Tool::info)
                .filter(info -> info.name().equals(name))
                .findFirst()
                .orElseThrow());
    }

    public void choose(Tool.Info info) {
        Tool wanted = all.stream()
                .filter(each -> each.info().equals(info))
                .findFirst()
                .orElseThrow();
        chooseMode(wanted.info().mode());
        tool.set(wanted);
    }

    /** Chooses by place in the current mode, counted from 0. */
    public void chooseTool(int index) {
        of(mode()).stream().skip(index).findFirst().ifPresent(tool::set);
    }

    public void scaleRadius(double factor) {
        double wanted = radius.get() * factor;
        double rounded = wanted < 10 ? Math.round(wanted * 10) / 10.0 : Math.rint(wanted);
        radius.set(Math.max(Brush.SMALLEST_RADIUS, Math.min(Brush.LARGEST_RADIUS, rounded)));
    }

    public void addStrength(double step) {
        strength.set(Math.max(0.05, Math.min(1, Math.round((strength.get() + step) * 20) / 20.0)));
    }

    /** A first brush that can be seen from where the camera starts. */
    public void suitRadiusTo(double clearanceMetres) {
        radius.set(Math.max(15, Math.min(200, 5 * Math.rint(clearanceMetres / 35))));
    }

    public ToolSettings settings() {
        return new ToolSettings(
                radius.get(),
                strength.get(),
                falloff.get().orElse(null),
                where.get(),
                biome.get(),
                mask.get(),
                growthLayer.get(),
                material.get(),
                grass.get(),
                roadStyle.get(),
                decalStyle.get(),
                heightLayer.get().isEmpty() ? null : heightLayer.get(),
                Arrays.stream(Parameter.values())
                        .collect(Collectors.toMap(
                                each -> each, each -> parameter(each).get())),
                stamp.get().orElse(null),
                cloneSource.get().orElse(null));
    }
}
