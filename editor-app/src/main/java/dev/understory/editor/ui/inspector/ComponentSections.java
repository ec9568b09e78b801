package dev.understory.editor.ui.inspector;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.editor.document.EntityJson;
import dev.understory.editor.requests.EntityRequests;
import dev.understory.editor.ui.state.DocumentModel;
import dev.understory.editor.ui.state.EditCoalescer;
import dev.understory.editor.ui.state.StatusMessages;
import dev.understory.editor.ui.widgets.RecordForm;
import dev.understory.editor.ui.widgets.Widgets;
import dev.understory.procedural.biome.SourceName;
import dev.understory.procedural.library.Catalog;
import dev.understory.procedural.text.Json;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.component.Animation;
import dev.understory.runtime.component.ComponentType;
import dev.understory.runtime.component.SoundSource;
import dev.understory.runtime.kind.Property;
import dev.understory.runtime.kind.Registry;
import dev.understory.runtime.mission.Refers;
import dev.understory.runtime.world.Component;
import dev.understory.runtime.world.Entities;
import dev.understory.runtime.world.Entity;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.VBox;

/** The inspector's rows for the components of some entities, and the menu that attaches another. */
final class ComponentSections extends VBox {
    /** A longer list of entities is no help to choose from. */
    private static final int MOST_OFFERED = 300;

    private static final int MOST_COMPARED = 2000;

    /** The rows of what the entities are, which go above their transform. */
    final VBox kinds = new VBox(4);

    private final List<Consumer<List<Entity>>> refreshers = new ArrayList<>();
    private final DocumentModel doc;
    private final StatusMessages messages;
    private final EditCoalescer edits;
    private final List<Entity> entities;

    ComponentSections(DocumentModel doc, StatusMessages messages, List<Entity> entities) {
        super(4);
        this.doc = doc;
        this.messages = messages;
        this.entities = entities;
        edits = new EditCoalescer(doc.session);
        entities.stream()
                .map(entity -> ComponentType.nameOf(entity.kind()))
                .distinct()
                .forEach(this::addKind);
        namesOn(entities).forEach(this::addSection);
        MenuButton add = new MenuButton("Add Component");
        add.setId("add-component");
        for (ComponentType type : ComponentType.REGISTRY.all()) {
            List<String> lacking = idsOf(
                    entity -> entity.components().map(ComponentType::nameOf).noneMatch(type.name()::equals));
            if (type.isAttachable() && !lacking.isEmpty()) {
                add.getItems()
                        .add(Widgets.item(
                                Names.title(type.name()),
                                () -> set(lacking, type.name(), Json.object(), new Object())));
            }
        }
        getChildren().add(add);
    }

    /** All that decides which rows it has. */
    static Object outline(List<Entity> entities, Entities all) {
        List<String> names = namesOn(entities);
        return List.of(names, Registry.revision(), names.isEmpty() ? 0 : all.size());
    }

    private static List<String> namesOn(List<Entity> entities) {
        return entities.stream()
                .flatMap(entity -> entity.attached().stream())
                .map(ComponentType::nameOf)
                .distinct()
                .sorted()
                .toList();
    }

    private List<String> idsOf(Predicate<Entity> counts) {
        return entities.stream().filter(counts).map(Entity::id).toList();
    }

    private void addKind(String name) {
        List<String> ids = idsOf(entity -> ComponentType.nameOf(entity.kind()).equals(name));
        kinds.getChildren()
                .add(formOf(
                        ComponentType.REGISTRY.require(name).kind(),
                        entity -> Stream.of(entity.kind()),
                        (field, drag) -> send(ids, field, drag)));
    }

    /** {@code among} gives those of an entity's components that it may show. */
    private RecordForm formOf(
            ComponentType type, Function<Entity, Stream<? extends Component>> among, RecordForm.Listener listener) {
        RecordForm form = new RecordForm(type.record(), property -> offers(type, property), messages::failed);
        form.onChange(listener);
        refreshers.add(latest -> Optional.of(latest.stream()
                        .limit(MOST_COMPARED)
                        .flatMap(among)
                        .filter(component -> ComponentType.nameOf(component).equals(type.name()))
                        .<JsonNode>map(ComponentType::jsonOf)
                        .toList())
                .filter(records -> !records.isEmpty())
                .ifPresent(form::show));
        return form;
    }

    private void addSection(String name) {
        List<String> ids = idsOf(
                entity -> entity.attached().stream().map(ComponentType::nameOf).anyMatch(name::equals));
        getChildren()
                .add(Widgets.heading(
                        Names.title(name),
                        Widgets.iconButton(
                                "mdi2c-close",
                                "Take this component off",
                                () -> set(ids, name, BooleanNode.FALSE, new Object()))));
        ComponentType.REGISTRY
                .find(name)
                .ifPresentOrElse(
                        type -> getChildren()
                                .add(formOf(
                                        type,
                                        entity -> entity.attached().stream(),
                                        (field, drag) -> set(ids, name, field, drag))),
                        () -> getChildren().add(Widgets.note("Its plug-in is not loaded. Its fields are kept.")));
    }

    private List<String> offers(ComponentType type, Property property) {
        if (type.record().type() == Entity.Prop.class) {
            return List.copyOf(
                    doc.state.latest().orElseThrow().ecology().catalog().assetIds());
        }
        if (type.record().type() == Entity.Npc.class) {
            return Stream.concat(Stream.of(""), doc.state.latest().orElseThrow().ecology().fauna().ids().stream())
                    .toList();
        }
        if (type.record().type() == Animation.class) {
            Catalog catalog = doc.state.latest().orElseThrow().ecology().catalog();
            Stream<String> clips = entities.stream()
                    .limit(1)
                    .flatMap(entity -> catalog.cooked(EntityJson.assetOf(entity)).stream())
                    .flatMap(model -> model.summary().clips().stream());
            return Stream.concat(Stream.of(""), clips).toList();
        }
        if (type.record().type() == SoundSource.class) {
            return doc.state.latest().orElseThrow().ecology().soundscape().ids();
        }
        if (type.record().type() == Entity.Source.class) {
            return doc.state.latest().orElseThrow().ecology().sources().ids(SourceName.Kind.EMITTER);
        }
        List<String> ids = property.annotation(Refers.class).stream()
                .flatMap(refers -> doc.entities().all().filter(refers.value()::suits))
                .map(Entity::id)
                .limit(MOST_OFFERED + 1)
                .sorted()
                .toList();
        return ids.size() > MOST_OFFERED ? List.of() : ids;
    }

    private void set(List<String> ids, String name, JsonNode value, Object drag) {
        ObjectNode fields = Json.object();
        fields.putObject("components").set(name, value);
        send(ids, fields, drag);
    }

    private void send(List<String> ids, ObjectNode fields, Object drag) {
        edits.send(EntityRequests.edit(ids, fields).mergedBy(drag), () -> {}, error -> {
            messages.failed(error);
            refresh(doc.findEntities(idsOf(entity -> true)));
        });
    }

    void refresh(List<Entity> latest) {
        refreshers.forEach(refresher -> refresher.accept(latest));
    }
}
