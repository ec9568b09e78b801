package dev.understory.runtime.models;

import dev.understory.runtime.asset.AssetSource;
import dev.understory.runtime.asset.Manifest;
import dev.understory.runtime.asset.Mesh;
import dev.understory.runtime.asset.ModelDetail;
import dev.understory.runtime.io.Loader;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Brings in the levels of detail that a view wants of the models that have full materials. */
final class LodStreamer {
    static final long BUDGET_BYTES = 96 << 20;

    private final AssetSource source;
    private final List<Manifest.ModelEntry> models;
    private final LodPool pool;
    private final Loader<LodPool.Key, Mesh> loads = new Loader<>();
    long reads;

    LodStreamer(AssetSource source, LodPool pool) {
        this.source = source;
        this.pool = pool;
        models = source.manifest().models();
    }

    /** Each model's coarse levels first. */
    private Set<LodPool.Key> wanted(Demand demand, int penalty) {
        Set<LodPool.Key> keys = new LinkedHashSet<>();
        for (int model = 0; model < models.size(); model++) {
            ModelDetail detail = models.get(model).detail();
            if (detail != null) {
                int finest = demand.finestLevel(model, models.get(model).extent(), detail.levels(), penalty);
                for (int level = detail.levels().size() - 1; level >= finest; level--) {
                    keys.add(new LodPool.Key(detail.meshOwner(), level));
                }
            }
        }
        return keys;
    }

    private List<ModelDetail.Level> levelsOf(LodPool.Key key) {
        return Objects.requireNonNull(models.get(key.model()).detail()).levels();
    }

    private boolean isCoarsest(LodPool.Key key) {
        return key.level() == levelsOf(key).size() - 1;
    }

    /** No penalty makes the coarsest levels fewer, so they do not count. */
    boolean fits(Demand demand, int penalty) {
        return wanted(demand, penalty).stream()
                        .filter(key -> !isCoarsest(key))
                        .mapToLong(key -> levelsOf(key).get(key.level()).bytes())
                        .sum()
                <= BUDGET_BYTES;
    }

    /** Returns how many are left. */
    int load(Demand demand, int penalty, boolean waits) {
        Set<LodPool.Key> wanted = wanted(demand, penalty);
        List<LodPool.Key> due = wanted.stream().filter(key -> !pool.has(key)).toList();
        loads.keepOnly(wanted::contains);
        if (!due.isEmpty() && pool.bytes() > BUDGET_BYTES) {
            pool.keepOnly(wanted::contains);
        }
        for (LodPool.Key key : due) {
            Optional<Mesh> mesh = isCoarsest(key)
                    ? Optional.of(models.get(key.model()).coarse())
                    : loads.poll(key, () -> source.mesh(key.model(), key.level()), waits);
            mesh.ifPresent(come -> {
                pool.put(key, come);
                reads++;
            });
        }
        return (int) due.stream().filter(key -> !pool.has(key)).count();
    }
}
