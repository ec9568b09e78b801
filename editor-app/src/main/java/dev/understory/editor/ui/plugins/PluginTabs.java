package dev.understory.editor.ui.plugins;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.editor.panel.Panel;
import dev.understory.editor.plugin.EditorRegistrar;
import dev.understory.editor.ui.state.DocumentModel;
import dev.understory.editor.ui.state.StatusMessages;
import dev.understory.runtime.kind.Provider;
import dev.understory.runtime.kind.Registry;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;

/** Keeps a tab for each panel that a plug-in has added. */
public final class PluginTabs {
    private final DocumentModel doc;
    private final StatusMessages messages;
    private final TabPane tabs;
    private final Map<Registry.Entry<Panel>, Tab> shown = new HashMap<>();
    private final List<Listening> listeners = new ArrayList<>();

    private record Listening(Provider provider, Runnable listener) {
        void tell() {
            provider.attempt(() -> {
                listener.run();
                return this;
            });
        }
    }

    public PluginTabs(DocumentModel doc, StatusMessages messages, TabPane tabs) {
        this.doc = doc;
        this.messages = messages;
        this.tabs = tabs;
    }

    public void install() {
        doc.kinds.listen(revision -> follow());
        doc.state.listen(state -> List.copyOf(listeners).forEach(Listening::tell));
    }

    private void follow() {
        List<Registry.Entry<Panel>> panels = EditorRegistrar.panels().entries();
        String chosen = tabs.getSelectionModel().getSelectedItem().getText();
        shown.forEach((panel, tab) -> tabs.getTabs().removeIf(each -> each.equals(tab) && !panels.contains(panel)));
        shown.keySet().retainAll(panels);
        listeners.removeIf(each -> !each.provider.isOn());
        for (Registry.Entry<Panel> panel : panels) {
            if (!shown.containsKey(panel)) {
                panel.provider()
                        .attempt(() -> panel.kind().create(new Context(panel.provider())))
                        .ifPresent(content -> {
                            Tab tab = new Tab(panel.name(), content);
                            shown.put(panel, tab);
                            tabs.getTabs().add(tab);
                        });
            }
        }
        tabs.getTabs().stream()
                .filter(tab -> tab.getText().equals(chosen))
                .findFirst()
                .ifPresent(tabs.getSelectionModel()::select);
    }

    private final class Context implements Panel.Context {
        private final Provider provider;

        Context(Provider provider) {
            this.provider = provider;
        }

        @Override
        public void run(ObjectNode line, Consumer<ObjectNode> then) {
            // The plug-in may be switched off, with its operations, before the line's turn comes.
            doc.session.script(
                    runner -> provider.isOn() ? Optional.of(runner.run(line)) : Optional.<ObjectNode>empty(),
                    reply -> reply.ifPresent(fields -> new Listening(provider, () -> then.accept(fields)).tell()),
                    messages::failed);
        }

        @Override
        public void onChange(Runnable listener) {
            Listening listening = new Listening(provider, listener);
            listeners.add(listening);
            doc.state.latest().ifPresent(state -> listening.tell());
        }
    }
}
