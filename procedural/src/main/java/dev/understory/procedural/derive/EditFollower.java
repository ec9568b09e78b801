package dev.understory.procedural.derive;

import dev.understory.procedural.layer.LayerId;
import dev.understory.procedural.terrain.HeightComposer;
import dev.understory.procedural.way.Network;
import dev.understory.procedural.way.Surveyor;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.world.HeightRange;
import dev.understory.runtime.world.WorldRect;
import java.util.Collection;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Follows the edits of a world: has it replanned, lays its ways again, and outdates no more of its tiles than it must. */
final class EditFollower {
    private final World world;
    private final Planner planner;
    private final HeightComposer ungraded;
    private final Surveyor surveyor;
    private final Invalidator invalidator;
    private boolean isLayoutNew;

    EditFollower(Gpu gpu, World world, Planner planner, TileSupply supply) {
        this.world = world;
        this.planner = planner;
        ungraded = supply.heights.ungraded;
        invalidator = new Invalidator(supply.pipeline, supply.cache);
        surveyor =
                new Surveyor(world.shape(), new Survey(gpu, supply.heights, supply.pipeline, planner.plan())::ungraded);
    }

    /** The plan, once the ways have followed all edits so far. They are laid late, since a stroke makes many edits. */
    DerivationPlan settled() {
        boolean followsGround = !isLayoutNew;
        isLayoutNew = false;
        DerivationPlan before = planner.plan();
        Network network = surveyor.lay(before.design.layout(), before.sites.pads(), before.ecology.surfaces());
        if (!network.equals(before.network)) {
            planner.setNetwork(network);
            invalidator.ways(planner.plan(), before.network, followsGround);
        }
        return planner.plan();
    }

    void changed(LayerId.Kind kind, WorldRect area) {
        changed(kind, area, kind == LayerId.Kind.HEIGHT || kind == LayerId.Kind.MASK);
    }

    private void changed(LayerId.Kind kind, WorldRect area, boolean movesEdges) {
        if (kind == LayerId.Kind.BIOME && planner.notePaintedBiomes()) {
            planner.replan(planner.plan().design);
        }
        if (kind == LayerId.Kind.HEIGHT) {
            surveyor.groundChanged(area);
        }
        invalidator.area(planner.plan(), area, kind == LayerId.Kind.HEIGHT, movesEdges);
    }

    /** Ground that stays on one side of the sea's level moves no coast, so the distances to it need not be redone. */
    void change(LayerId.Kind kind, WorldRect area, Runnable write) {
        if (kind == LayerId.Kind.HEIGHT && planner.plan().readsDistances) {
            WorldRect felt = area.widened(Invalidator.COAST_MARGIN_METRES);
            HeightRange before = ungraded.boundsIn(felt);
            write.run();
            HeightRange both = before.union(ungraded.boundsIn(felt));
            double seaLevel = world.shape().seaLevelMetres();
            changed(kind, area, both.lowest() <= seaLevel && both.highest() >= seaLevel);
        } else {
            write.run();
            changed(kind, area);
        }
    }

    void setDesign(Design design) {
        DerivationPlan before = planner.plan();
        planner.replan(design);
        isLayoutNew |= !design.layout().equals(before.design.layout());
        ungraded.setTerrain(design.terrain());
        design.terrain()
                .difference(before.design.terrain(), world.shape(), world.layers())
                .ifPresent(area -> changed(LayerId.Kind.HEIGHT, area));
        if (design.growsSameAs(before.design)
                && design.ecology().catalog().equals(before.ecology.catalog())
                && Objects.equals(before.extra, planner.plan().extra)) {
            design.overrides()
                    .differences(before.design.overrides())
                    .forEach(area -> changed(LayerId.Kind.DENSITY, area));
            clearedOtherwise(before.sites).forEach(area -> changed(LayerId.Kind.DENSITY, area));
        } else if (before.extra == null
                && design.ecology().catalog().equals(before.ecology.catalog())
                && design.differsOnlyInUndergrowth(before.design)) {
            invalidator.everywhere(Pipeline.Through.PLANTS);
        } else {
            redress();
        }
    }

    /** One rectangle for each tile, however many entities have changed. */
    private Collection<WorldRect> clearedOtherwise(EntityEffects before) {
        EntityEffects now = planner.plan().sites;
        Stream<EntityEffects.Clearing> gone =
                before.entities.missingFrom(now.entities).flatMap(before::clearingOf);
        Stream<EntityEffects.Clearing> come =
                now.entities.missingFrom(before.entities).flatMap(now::clearingOf);
        return Stream.concat(gone, come)
                .collect(Collectors.toMap(
                        each -> world.shape()
                                .tileAt(0, each.from().x(), each.from().z()),
                        EntityEffects.Clearing::bounds,
                        WorldRect::union))
                .values();
    }

    void showHeatMap(@Nullable HeatMap wanted) {
        if (planner.showHeatMap(wanted)) {
            redress();
        }
    }

    void showBiomes(boolean wanted) {
        if (planner.showBiomes(wanted)) {
            redress();
        }
    }

    private void redress() {
        invalidator.everywhere(Pipeline.Through.SURFACE);
    }

    Optional<WorldRect> takeEditedArea() {
        settled();
        return invalidator.takeEditedArea();
    }
}
