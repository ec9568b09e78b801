package dev.understory.editor.operations;

import com.fasterxml.jackson.databind.JsonNode;
import dev.understory.editor.document.EntityEdits;
import dev.understory.editor.document.LayoutEdits;
import dev.understory.editor.document.LayoutJson;
import dev.understory.editor.document.MissionEdits;
import dev.understory.editor.document.NameKind;
import dev.understory.editor.document.Rename;
import dev.understory.editor.extension.Operation;
import dev.understory.editor.extension.OperationContext;
import dev.understory.procedural.derive.Design;
import dev.understory.procedural.derive.LiveWorld;
import dev.understory.procedural.ground.Style;
import dev.understory.procedural.ground.Surfaces;
import dev.understory.procedural.text.Fields;
import dev.understory.procedural.way.PlacedDecal;
import dev.understory.procedural.way.Route;
import dev.understory.procedural.way.Way;
import dev.understory.runtime.api.About;
import dev.understory.runtime.api.Limits;
import dev.understory.runtime.api.Named;
import dev.understory.runtime.api.Usual;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldShape;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The operations on roads, rivers, lakes and decals, and on the ids of all things. */
sealed interface LayoutOperations extends Operation {
    /** {@code steepest} is in per cent. */
    record Routed(String id, JsonNode points, double length, double steepest) {}

    record Levelled(double level) {}

    record Joining(boolean on) {}

    @About("Lays a road.")
    record Road(
            String id,
            List<WorldPoint> points,

            @Limits(least = Way.NARROWEST, most = Way.WIDEST, usual = 4)
            double width,

            @About("In place of width, one for each point.") double @Nullable [] widths,
            @Usual("dirt") String style,

            @About("Metres.") @Limits(least = 4, most = 200, usual = Way.Road.USUAL_SMOOTHING)
            double smoothing,

            @About("Per cent; 0 for no limit.") @Limits(least = 0, most = 100, usual = 0)
            double maxGradient)
            implements LayoutOperations {
        @Override
        public Record run(OperationContext context) {
            return Operations.execute(context, new LayoutEdits.PutWay(id, LayoutJson.road(Operations.fieldsOf(this))));
        }
    }

    @Named("route")
    @About("Finds a road that keeps a gradient, and lays it.")
    @Replies("`id`, `points`, `length`, `steepest`")
    record FindRoute(
            String id,
            WorldPoint from,
            WorldPoint to,

            @Limits(least = Way.NARROWEST, most = Way.WIDEST, usual = 4)
            double width,

            @Usual("dirt") String style,

            @About("Metres.") @Limits(least = 4, most = 200, usual = Way.Road.USUAL_SMOOTHING)
            double smoothing,

            @About("Per cent; 0 for no limit.") @Limits(least = 0, most = 100, usual = 10)
            double maxGradient)
            implements LayoutOperations {
        @Override
        public Record run(OperationContext context) {
            LiveWorld live = context.document().live();
            Route route = new Route(from, to, width, new Way.Road(style, smoothing, maxGradient));
            Way road = route.find(live.survey().mapFor(route));
            context.document().execute(new LayoutEdits.PutWay(id, road));
            return new Routed(
                    id,
                    LayoutJson.of(road).path("points"),
                    live.network().course(id).lengthMetres(),
                    live.steepestOf(id));
        }
    }

    @About("Lays a river.")
    record River(
            String id,
            List<WorldPoint> points,

            @Limits(least = Way.NARROWEST, most = Way.WIDEST, usual = 8)
            double width,

            @About("In place of width, one for each point.") double @Nullable [] widths,
            @Limits(least = 0.1, most = 30, usual = 1.2) double depth)
            implements LayoutOperations {
        @Override
        public Record run(OperationContext context) {
            return Operations.execute(context, new LayoutEdits.PutWay(id, LayoutJson.river(Operations.fieldsOf(this))));
        }
    }

    @About("Lays a lake within an outline.")
    @Replies("`level`")
    record Lake(
            String id,
            List<WorldPoint> points,

            @About("By default a little under its lowest shore.")
            @Limits(least = -WorldShape.HIGHEST_METRES, most = WorldShape.HIGHEST_METRES)
            @Nullable
            Double level,

            @Limits(least = 0, most = 100, usual = 3) double depth)
            implements LayoutOperations {
        @Override
        public Record run(OperationContext context) {
            Fields fields = Operations.fieldsOf(this);
            Way lake = LayoutJson.lake(
                    fields,
                    level != null
                            ? level
                            : LayoutEdits.levelFor(
                                    context.document().live(),
                                    LayoutJson.lake(fields, 0).knots()));
            context.document().execute(new LayoutEdits.PutWay(id, lake));
            return new Levelled(((Way.Lake) lake.kind()).levelMetres());
        }
    }

    @About("Switches the fitting of roads and water to each other, or only asks.")
    @Replies("`on`")
    record JoinWays(@Nullable Boolean on) implements LayoutOperations {
        @Override
        public Record run(OperationContext context) {
            if (on != null) {
                context.document().execute(new LayoutEdits.JoinWays(on));
            }
            return new Joining(context.document().live().design().layout().joinsWays());
        }
    }

    @Named("decal")
    @About("Places a decal.")
    record PlaceDecal(
            String id,
            String style,
            WorldPoint at,

            @About("Metres; by default its style's.")
            @Limits(least = PlacedDecal.SMALLEST, most = PlacedDecal.LARGEST)
            @Nullable
            Double size,

            @About("Degrees.") @Limits(least = -360, most = 360, usual = 0)
            double turn)
            implements LayoutOperations {
        @Override
        public Record run(OperationContext context) {
            Surfaces surfaces = context.document().live().ecology().surfaces();
            return Operations.execute(
                    context,
                    new LayoutEdits.PutDecal(
                            id,
                            LayoutJson.decal(
                                    Operations.fieldsOf(this),
                                    own -> surfaces.style(Style.Kind.DECAL, own).usualMetres())));
        }
    }

    @Named("rename")
    @About("Gives anything another id. All that names it follows.")
    record RenameAnything(
            String id,
            String to,

            @About("If several things have that id.") @Usual("object")
            NameKind kind) implements LayoutOperations {
        @Override
        public Record run(OperationContext context) {
            return Operations.execute(context, new Rename(kind, id, to));
        }
    }

    @About("Removes a road, river, lake, decal, entity, pin or mission.")
    @Replies("`warnings`, which name what still uses it")
    record Remove(
            @Nullable String id,

            @About("In place of id, several entities.") @Nullable
            List<String> ids) implements LayoutOperations {
        @Override
        public Record run(OperationContext context) {
            if (ids == null) {
                return removeOne(context, Operations.required(id, "id"));
            }
            context.document().execute(new EntityEdits.Delete(ids));
            return new Operations.Removed(
                    EntityEdits.usesOf(context.document().live().design(), ids));
        }

        private static Record removeOne(OperationContext context, String id) {
            Design design = context.document().live().design();
            if (design.campaign().missions().containsKey(id)
                    && !NameKind.OBJECT.idsIn(design, List.of()).contains(id)) {
                return Operations.remove(context, NameKind.MISSION, id, new MissionEdits.Remove(id));
            }
            context.document().execute(new LayoutEdits.Remove(id));
            return new Operations.Removed(
                    EntityEdits.usesOf(context.document().live().design(), List.of(id)));
        }
    }
}
