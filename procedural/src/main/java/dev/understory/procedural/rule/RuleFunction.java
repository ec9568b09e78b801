package dev.understory.procedural.rule;

import dev.understory.procedural.text.Names;
import dev.understory.runtime.api.Internal;
import dev.understory.runtime.kind.Registry;
import java.util.List;
import java.util.stream.Stream;

/**
 * A function of the rule language.
 *
 * @param parameters each a name, or "name=default"
 * @param glsl defines {@code float rule_NAME(Site site, float first, ...)}. It may call the functions of shaders/rules/functions.glsl, and must
 *     depend on nothing but its arguments and the site.
 */
public record RuleFunction(String name, List<String> parameters, String summary, String glsl) {
    /** The built-in ones are in the shaders already. */
    private static final Registry<RuleFunction> REGISTRY = new Registry<>(
            "rule function",
            RuleFunction::name,
            Stream.of(Builtin.values())
                    .map(each -> new RuleFunction(Names.of(each), each.parameters(), each.summary(), ""))
                    .toList());

    public RuleFunction {
        Names.require("rule function", name);
        parameters = List.copyOf(parameters);
    }

    @Internal
    public static Registry<RuleFunction> registry() {
        return REGISTRY;
    }

    /** As the rule editor shows it. */
    public String signature() {
        return parameters.isEmpty() ? name : name + "(" + String.join(", ", parameters) + ")";
    }

    int requiredArguments() {
        return (int) parameters.stream().filter(each -> !each.contains("=")).count();
    }

    float defaultOf(int parameter) {
        String text = parameters.get(parameter);
        return Float.parseFloat(text.substring(text.indexOf('=') + 1));
    }
}
