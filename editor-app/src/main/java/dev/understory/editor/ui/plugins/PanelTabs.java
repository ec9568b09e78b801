package dev.understory.editor.ui.plugins;

import atlantafx.base.theme.Styles;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.editor.panel.Panel;
import dev.understory.editor.ui.state.DocumentModel;
import dev.understory.editor.ui.state.StatusMessages;
import dev.understory.runtime.kind.Provider;
import dev.understory.runtime.kind.Registry;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;

/** A strip of tabs, with one for each panel: the built-in ones, and then those that plug-ins add. */
public final class PanelTabs extends TabPane {
    private final DocumentModel doc;
    private final StatusMessages messages;
    private final Map<Registry.Entry<Panel>, Host> shown = new LinkedHashMap<>();

    /** {@code panels} is asked again whenever plug-ins have changed. */
    public PanelTabs(DocumentModel doc, StatusMessages messages, Supplier<List<Registry.Entry<Panel>>> panels) {
        this.doc = doc;
        this.messages = messages;
        setTabClosingPolicy(TabClosingPolicy.UNAVAILABLE);
        getStyleClass().add(Styles.DENSE);
        follow(panels.get());
        doc.kinds.listen(revision -> follow(panels.get()));
        doc.state.listen(state -> List.copyOf(shown.values()).forEach(Host::changed));
    }

    private Optional<String> front() {
        return shown.values().stream()
                .filter(host -> host.tab.isSelected())
                .map(host -> host.title)
                .findFirst();
    }

    /** A rebuilt plug-in's panel stays in front. */
    private void follow(List<Registry.Entry<Panel>> panels) {
        Optional<String> chosen = front();
        shown.keySet().retainAll(panels);
        getTabs().retainAll(shown.values().stream().map(host -> host.tab).toList());
        panels.stream().filter(panel -> !shown.containsKey(panel)).forEach(this::add);
        shown.values().stream()
                .filter(host -> chosen.equals(Optional.of(host.title)))
                .forEach(Host::bringToFront);
    }

    private void add(Registry.Entry<Panel> panel) {
        Host host = new Host(panel.provider(), panel.name());
        panel.provider().attempt(() -> panel.kind().create(host)).ifPresent(content -> {
            shown.put(panel, host);
            getTabs().add(host.tab);
            // Styling and laying out every tab's panel would take a good part of the launch.
            host.tab.selectedProperty().subscribe(isChosen -> {
                if (isChosen) {
                    host.tab.setContent(content);
                }
            });
        });
    }

    private final class Host implements Panel.Context {
        final Tab tab;
        final String title;
        private final Provider provider;
        private final List<Runnable> listeners = new ArrayList<>();

        Host(Provider provider, String title) {
            this.provider = provider;
            this.title = title;
            tab = new Tab(title);
        }

        void changed() {
            List.copyOf(listeners).forEach(this::tell);
        }

        private void tell(Runnable listener) {
            provider.attempt(() -> {
                listener.run();
                return this;
            });
        }

        @Override
        public void run(ObjectNode line, Consumer<ObjectNode> then) {
            // The plug-in may be switched off, with its operations, before the line's turn comes.
            doc.session.script(
                    runner -> provider.isOn() ? Optional.of(runner.run(line)) : Optional.<ObjectNode>empty(),
                    reply -> reply.ifPresent(fields -> tell(() -> then.accept(fields))),
                    messages::failed);
        }

        @Override
        public void onChange(Runnable listener) {
            listeners.add(listener);
            doc.state.latest().ifPresent(state -> tell(listener));
        }

        @Override
        public ObservableValue<Boolean> isShowing() {
            return tab.selectedProperty();
        }

        @Override
        public void bringToFront() {
            if (getTabs().contains(tab)) {
                getSelectionModel().select(tab);
            }
        }

        @Override
        public void setBadge(String text) {
            tab.setText((title + " " + text).strip());
        }
    }
}
