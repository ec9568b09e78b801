package dev.understory.procedural.derive;

import dev.understory.procedural.layer.LayerId;
import dev.understory.procedural.rule.RuleCode;
import dev.understory.procedural.rule.RuleException;
import dev.understory.procedural.way.Network;
import dev.understory.runtime.asset.Manifest;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.world.Ambience;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Holds the current {@link DerivationPlan}, and makes the next one from it. It outdates no tile; see {@link EditFollower}. */
final class Planner {
    private final Gpu gpu;
    private final World world;

    /** Only grows: erasing a biome's last paint still has to redo all that the biome reached. */
    private final Set<String> paintedBiomes = new HashSet<>();

    private DerivationPlan plan;
    private @Nullable Ambience ambience;
    private @Nullable HeatMap heatMap;
    private boolean showsBiomes;

    Planner(Gpu gpu, World world, Design design) {
        this.gpu = gpu;
        this.world = world;
        notePaintedBiomes();
        plan = new DerivationPlan(world, design, sitesOf(gpu, design), Network.EMPTY, paintedBiomes, null, false);
    }

    /** A world with no entities does not load its models for them. */
    private static EntityEffects sitesOf(Gpu gpu, Design design) {
        return new EntityEffects(
                design.entities(),
                design.entities().size() == 0
                        ? new Manifest(List.of(), List.of())
                        : design.ecology().catalog().assets(gpu).manifest());
    }

    /** Its ways may lag behind the edits; {@link EditFollower#settled} lays them first. */
    DerivationPlan plan() {
        return plan;
    }

    /** Says whether any biome has been painted for the first time. */
    boolean notePaintedBiomes() {
        return paintedBiomes.addAll(world.layers().ids(LayerId.Kind.BIOME).stream()
                .map(LayerId::name)
                .toList());
    }

    void replan(Design design) {
        RuleCode heat = null;
        try {
            heat = heatMap == null ? null : heatMap.compile(design.ecology().vocabulary());
        } catch (RuleException usesSomethingRemoved) {
            heatMap = null;
        }
        boolean hasSameSites = design.entities().equals(plan.design.entities())
                && design.ecology().catalog().equals(plan.ecology.catalog());
        ambience = hasSameSites
                        && design.wind().equals(plan.design.wind())
                        && design.ecology().surfaces().equals(plan.ecology.surfaces())
                ? ambience
                : null;
        plan = new DerivationPlan(
                world,
                design,
                hasSameSites ? plan.sites : sitesOf(gpu, design),
                plan.network,
                paintedBiomes,
                heat,
                showsBiomes);
    }

    void setNetwork(Network network) {
        plan = new DerivationPlan(world, plan.design, plan.sites, network, paintedBiomes, plan.extra, showsBiomes);
    }

    /** Says whether that changes the plan. */
    boolean showHeatMap(@Nullable HeatMap wanted) {
        if (wanted != null) {
            wanted.compile(plan.ecology.vocabulary());
        }
        if (Objects.equals(wanted, heatMap)) {
            return false;
        }
        heatMap = wanted;
        replan(plan.design);
        return true;
    }

    /** Says whether that changes the plan. */
    boolean showBiomes(boolean wanted) {
        if (wanted == showsBiomes) {
            return false;
        }
        showsBiomes = wanted;
        replan(plan.design);
        return true;
    }

    /** Whether tiles are coloured by a heat map or by biome, and so are not what a bake would give. */
    boolean showsDiagram() {
        return plan.extra != null || showsBiomes;
    }

    /** A plan for a question about this world or a copy of it, which evaluates {@code rule} in place of any heat map. */
    DerivationPlan asking(World asked, Network network, @Nullable RuleCode rule) {
        return new DerivationPlan(asked, plan.design, plan.sites, network, paintedBiomes, rule, false);
    }

    Ambience ambience() {
        ambience = Objects.requireNonNullElseGet(
                ambience,
                () -> plan.sites.ambience(
                        plan.design.wind(), plan.ecology.surfaces().emitters()));
        return ambience;
    }
}
