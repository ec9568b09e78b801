package dev.understory.runtime.input;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.runtime.io.InputException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Reads the settings from JSON, a field at a time, so that one bad field costs only itself; and writes them. */
final class PlaySettingsJson {
    private static final String KEYS = "keys";
    private static final String PAD = "gamepad";

    /** Values that could not be used. */
    final List<String> refused = new ArrayList<>();
    /** Fields that mean nothing here. They may be misspelt, or a newer release's. */
    final List<String> unknown = new ArrayList<>();

    PlaySettings settings = PlaySettings.USUAL;

    PlaySettingsJson(ObjectNode json) {
        json.properties().forEach(field -> read(field.getKey(), field.getValue()));
    }

    private void read(String field, JsonNode value) {
        Optional<NumberSetting> number = find(List.of(NumberSetting.values()), PlaySettingsJson::fieldOf, field);
        Optional<FlagSetting> flag = find(List.of(FlagSetting.values()), PlaySettingsJson::fieldOf, field);
        if (number.isPresent()) {
            readNumber(number.get(), value);
        } else if (flag.isPresent() && value.isBoolean()) {
            settings = settings.with(flag.get(), value.asBoolean());
        } else if (flag.isPresent()) {
            refused.add("'" + field + "' must be true or false");
        } else if (field.equals(KEYS)) {
            readBindings(
                    KEYS,
                    value,
                    List.of(Key.values()),
                    Bindings::keys,
                    (action, key) -> settings.bindings().with(action, key));
        } else if (field.equals(PAD)) {
            readBindings(
                    PAD,
                    value,
                    PadButton.bindable(),
                    Bindings::padButtons,
                    (action, button) -> settings.bindings().with(action, button));
        } else {
            unknown.add(field);
        }
    }

    private void readNumber(NumberSetting setting, JsonNode value) {
        if (value.isNumber() && value.asDouble() >= setting.least && value.asDouble() <= setting.most) {
            settings = settings.with(setting, value.asDouble());
        } else {
            refused.add("'" + fieldOf(setting) + "' must be a number from " + InputException.plain(setting.least)
                    + " to " + InputException.plain(setting.most));
        }
    }

    private <T extends Enum<T>> void readBindings(
            String section,
            JsonNode json,
            List<T> choices,
            Function<Bindings, Map<GameAction, T>> bound,
            BiFunction<GameAction, T, Bindings> bind) {
        if (!json.isObject()) {
            refused.add("'" + section + "' must be an object, in braces");
        }
        Set<T> taken = new HashSet<>();
        for (Map.Entry<String, JsonNode> field : json.properties()) {
            String path = section + "." + field.getKey();
            Optional<GameAction> action =
                    find(bound.apply(Bindings.USUAL).keySet(), PlaySettingsJson::nameOf, field.getKey());
            Optional<T> choice =
                    find(choices, PlaySettingsJson::nameOf, field.getValue().asText());
            if (action.isEmpty()) {
                unknown.add(path);
            } else if (choice.isEmpty()) {
                refused.add("'" + path + "' is " + field.getValue() + ", which cannot be bound");
            } else if (taken.add(choice.get())) {
                settings = settings.with(bind.apply(action.get(), choice.get()));
            } else {
                refused.add("'" + path + "' is " + field.getValue() + ", which another action has");
            }
        }
    }

    private static <T> Optional<T> find(Collection<T> all, Function<T, String> spelling, String text) {
        return all.stream()
                .filter(each -> spelling.apply(each).equalsIgnoreCase(text))
                .findFirst();
    }

    private static String nameOf(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    /** As "masterVolume". */
    private static String fieldOf(Enum<?> setting) {
        return Pattern.compile("_(.)")
                .matcher(nameOf(setting))
                .replaceAll(match -> match.group(1).toUpperCase(Locale.ROOT));
    }

    static ObjectNode of(PlaySettings settings) {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        for (NumberSetting setting : NumberSetting.values()) {
            json.put(fieldOf(setting), settings.get(setting));
        }
        for (FlagSetting flag : FlagSetting.values()) {
            json.put(fieldOf(flag), settings.has(flag));
        }
        ObjectNode keys = json.putObject(KEYS);
        ObjectNode pad = json.putObject(PAD);
        for (GameAction action : GameAction.values()) {
            keys.put(nameOf(action), nameOf(settings.bindings().keyOf(action)));
            settings.bindings().padButtonOf(action).ifPresent(button -> pad.put(nameOf(action), nameOf(button)));
        }
        return json;
    }
}
