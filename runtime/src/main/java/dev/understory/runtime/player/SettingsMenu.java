package dev.understory.runtime.player;

import dev.understory.runtime.hud.MenuPage;
import dev.understory.runtime.input.Bindings;
import dev.understory.runtime.input.FlagSetting;
import dev.understory.runtime.input.GameAction;
import dev.understory.runtime.input.Key;
import dev.understory.runtime.input.NumberSetting;
import dev.understory.runtime.input.PadButton;
import dev.understory.runtime.input.PlaySettings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The player's menu: a page of settings and a page of bindings, for keys, the pointer or a pad. It knows no window. */
final class SettingsMenu {
    /** What the menu works on. */
    interface Host {
        PlaySettings settings();

        void change(PlaySettings changed);

        void saveRecording();

        void quit();
    }

    /** {@code slider} is the setting that left, right and the pointer change. */
    private record Item(MenuPage.Row row, Runnable activate, Optional<NumberSetting> slider) {
        static Item of(String label, String value, Runnable activate) {
            return new Item(MenuPage.Row.of(label, value), activate, Optional.empty());
        }
    }

    private final Host host;
    private boolean isOpen;
    private boolean showsBindings;
    private int selected;
    /** The action that the next key or button is for. */
    private @Nullable GameAction awaited;

    private String news = "";

    SettingsMenu(Host host) {
        this.host = host;
    }

    boolean isOpen() {
        return isOpen;
    }

    boolean awaitsBinding() {
        return awaited != null;
    }

    void toggle() {
        isOpen = !isOpen;
        turnTo(false);
    }

    /** Leaves the wait for a key, or else the page. */
    void back() {
        if (awaited != null) {
            awaited = null;
        } else if (showsBindings) {
            turnTo(false);
        } else {
            toggle();
        }
    }

    private void turnTo(boolean bindings) {
        showsBindings = bindings;
        selected = 0;
        awaited = null;
        news = "";
    }

    void select(int row) {
        selected = Math.floorMod(row, items().size());
    }

    void moveSelection(int rows) {
        select(selected + rows);
    }

    void activate() {
        news = "";
        items().get(selected).activate.run();
    }

    void adjust(int steps) {
        setSlider(setting -> host.settings().get(setting) + steps * setting.step);
    }

    void slideTo(double share) {
        setSlider(setting ->
                setting.step * Math.rint((setting.least + share * (setting.most - setting.least)) / setting.step));
    }

    private void setSlider(ToDoubleFunction<NumberSetting> value) {
        items().get(selected)
                .slider
                .ifPresent(setting -> host.change(host.settings().with(setting, value.applyAsDouble(setting))));
    }

    void bind(Key key) {
        if (awaited != null) {
            rebind(awaited, host.settings().bindings().with(awaited, key));
        }
    }

    /** A button that cannot be bound here ends the wait. */
    void bind(PadButton button) {
        if (awaited != null && awaited.takesPadButton() && button != PadButton.START) {
            rebind(awaited, host.settings().bindings().with(awaited, button));
        }
        awaited = null;
    }

    private void rebind(GameAction action, Bindings changed) {
        news = changed.swapSince(host.settings().bindings(), action).orElse("");
        awaited = null;
        host.change(host.settings().with(changed));
    }

    MenuPage page() {
        return new MenuPage(
                showsBindings ? "Keys and buttons" : "Paused",
                items().stream().map(Item::row).toList(),
                selected,
                note());
    }

    private String note() {
        if (awaited != null) {
            return awaited.takesPadButton()
                    ? "Press a key, a mouse button or a button of the pad. Esc or Start cancels."
                    : "Press a key or a mouse button. Esc cancels.";
        }
        if (!news.isEmpty()) {
            return news;
        }
        return showsBindings
                ? "Choose an action, then press its new key or button. Esc or B goes back."
                : "Arrows move and adjust, Enter or A chooses, Esc or B resumes.";
    }

    private List<Item> items() {
        return showsBindings ? bindingItems() : settingItems();
    }

    private List<Item> settingItems() {
        PlaySettings settings = host.settings();
        List<Item> items = new ArrayList<>();
        items.add(Item.of("Resume", "", this::toggle));
        items.add(Item.of("Keys and buttons…", "", () -> turnTo(true)));
        for (NumberSetting setting : NumberSetting.values()) {
            double value = settings.get(setting);
            OptionalDouble share = OptionalDouble.of((value - setting.least) / (setting.most - setting.least));
            items.add(new Item(
                    new MenuPage.Row(setting.label, Math.round(100 * value) + "%", "", share),
                    () -> {},
                    Optional.of(setting)));
        }
        for (FlagSetting flag : List.of(FlagSetting.INVERT_LOOK, FlagSetting.FULL_SCREEN)) {
            items.add(Item.of(
                    flag.label,
                    settings.has(flag) ? "On" : "Off",
                    () -> host.change(settings.with(flag, !settings.has(flag)))));
        }
        items.add(Item.of("Save the recording", "", host::saveRecording));
        items.add(Item.of("Quit", "", host::quit));
        return items;
    }

    private List<Item> bindingItems() {
        Bindings bindings = host.settings().bindings();
        List<Item> items = new ArrayList<>();
        for (GameAction action : GameAction.values()) {
            MenuPage.Row row = action == awaited
                    ? MenuPage.Row.of(action.label(), "Press…")
                    : new MenuPage.Row(
                            action.label(),
                            bindings.keyOf(action).label(),
                            bindings.padLabelOf(action),
                            OptionalDouble.empty());
            items.add(new Item(row, () -> awaited = action, Optional.empty()));
        }
        items.add(Item.of(
                "Reset to the defaults", "", () -> host.change(host.settings().with(Bindings.USUAL))));
        items.add(Item.of("Return", "", this::back));
        return items;
    }
}
