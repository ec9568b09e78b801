package dev.understory.runtime.pages;

import dev.understory.runtime.api.Internal;
import dev.understory.runtime.asset.Palette;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.GpuTexture;
import dev.understory.runtime.gpu.Owner;
import dev.understory.runtime.gpu.PixelRect;
import dev.understory.runtime.gpu.Program;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.stream.DetailRanges;
import dev.understory.runtime.stream.Ground;
import dev.understory.runtime.world.Tile;
import dev.understory.runtime.world.WorldShape;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * The ground's surface as a cache of pages, in a fixed amount of memory. Drawing the ground costs the same few reads
 * however many materials and decals went into them. While a page is missing, its nearest ancestor stands in.
 */
public final class VirtualTexture implements AutoCloseable {
    private final Owner owner = new Owner();
    private final Gpu gpu;
    private final WorldShape shape;
    private final PageKey root;
    private final int pagesPerFrame;
    private final Compositor compositor;
    private final PageTable table;
    private final Feedback feedback;
    private int finestLevel = PageKey.USUAL_FINEST_LEVEL;
    final Atlas atlas;
    final PageCache cache;

    /** Coarse before fine. */
    private Set<PageKey> wanted;

    /** The eye's page when the table was written, or null if that is out of date. */
    private @Nullable PageKey tabled;

    /** Those that show. The rest of the wanted pages are only there to stand in. */
    private Set<PageKey> showing = Set.of();

    /** What the last survey found, and what of that still counts beside the answer to the next. */
    private Set<PageKey> requests = Set.of();

    private Set<PageKey> keptRequests = Set.of();

    /** The atlas has {@code slotsAcross} squared pages. {@code crags} is the texture of forms larger than any material's. */
    public VirtualTexture(Gpu gpu, WorldShape shape, GpuTexture crags, int slotsAcross, int pagesPerFrame) {
        this.gpu = gpu;
        this.shape = shape;
        this.pagesPerFrame = pagesPerFrame;
        root = PageKey.root(shape);
        wanted = Set.of(root);
        atlas = owner.own(new Atlas(gpu, slotsAcross));
        cache = new PageCache(atlas.slots());
        compositor = owner.own(new Compositor(gpu, crags));
        table = owner.own(new PageTable(gpu, shape));
        feedback = owner.own(new Feedback(gpu));
    }

    /** Makes one frame's share of the pages that are due, or fewer if time runs out, and says whether it made any. */
    public boolean update(Ground ground, DetailRanges ranges, Palette palette, long budgetNanos) {
        if (compositor.palette.set(palette)) {
            cache.outdateAll();
            finestLevel = GroundDetail.finestLevel(palette);
            tabled = null;
        }
        if (budgetNanos == Long.MAX_VALUE ? feedback.isAsking() : feedback.hasAnswer()) {
            Set<PageKey> answer = new HashSet<>(feedback.answer(shape));
            answer.addAll(keptRequests);
            requests = answer;
            want(answer);
            cache.touch(wanted);
        }
        int made = compose(ground, ranges, key -> true, budgetNanos);
        Optional.ofNullable(compositor.palette.detail)
                .ifPresent(
                        detail -> detail.update(palette, wanted, cache.slots().keySet(), budgetNanos == Long.MAX_VALUE)
                                .forEach(cache::outdate));
        return made > 0;
    }

    /** Makes again only the pages that show, and says whether time ran out before all were. */
    @Internal
    public boolean updateShowing(Ground ground, DetailRanges ranges, long budgetNanos) {
        compose(ground, ranges, showing::contains, budgetNanos);
        return due().stream().anyMatch(showing::contains);
    }

    /** Whether the GPU has yet to answer a survey, or a texture has yet to come. */
    @Internal
    public boolean awaitsSurvey() {
        return (feedback.isAsking() && !feedback.hasAnswer()) || loadingTextures() > 0;
    }

    private int loadingTextures() {
        return Optional.ofNullable(compositor.palette.detail)
                .map(detail -> detail.pending)
                .orElse(0);
    }

    private int compose(Ground ground, DetailRanges ranges, Predicate<PageKey> counts, long budgetNanos) {
        long start = System.nanoTime();
        cache.compareWith(key -> tileOf(key, ground, ranges));
        // A wrong page that is in view stays until its turn, since its ancestor would flash by in its place.
        tabled = cache.dropIf(key -> !cache.isCurrent(key) && !wanted.contains(key)) ? null : tabled;
        int done = 0;
        for (PageKey key : due().stream().filter(counts).toList()) {
            if (done == pagesPerFrame || (done > 0 && System.nanoTime() - start > budgetNanos)) {
                break;
            }
            PageSource source = new PageSource(key, tileOf(key, ground, ranges));
            compositor.compose(source, atlas, cache.claim(source));
            tabled = null;
            done++;
        }

        return done;
    }

    /** Missing pages first, coarse before fine. Then those that show take turns, so a drag that keeps outdating them starves none. */
    private List<PageKey> due() {
        return wanted.stream()
                .filter(key -> !cache.isCurrent(key))
                .sorted(Comparator.comparing((PageKey key) -> cache.madeAt(key) > 0 && !showing.contains(key))
                        .thenComparingLong(cache::madeAt))
                .toList();
    }

    /** Wants pages with their ancestors, all made coarser for as long as they do not fit. */
    private void want(Set<PageKey> requested) {
        Set<PageKey> all = new TreeSet<>(Comparator.comparingInt((PageKey key) -> -key.level())
                .thenComparingInt(PageKey::z)
                .thenComparingInt(PageKey::x));
        all.add(root);
        for (PageKey first : requested) {
            PageKey key = first;
            while (key.level() < root.level() && all.add(key)) {
                key = key.parent();
            }
        }
        Set<PageKey> parents = requested.stream().map(PageKey::parent).collect(Collectors.toCollection(HashSet::new));
        if (all.size() > atlas.slots()) {
            want(parents);
            return;
        }
        wanted = all;
        showing = parents;
        showing.addAll(requested);
    }

    /** The finest tile in use there whose samples are no closer than the page's texels. */
    private Tile tileOf(PageKey key, Ground ground, DetailRanges ranges) {
        int texelLevel =
                key.level() - PageKey.TILE_LEVEL + Integer.numberOfTrailingZeros(shape.cellsPerTile() / PageKey.TEXELS);
        for (int level = Math.max(0, texelLevel); level < shape.rootLevel(); level++) {
            Tile tile = ground.tiles().get(key.tile(level));
            if (tile != null && ranges.distance(tile.key().bounds()) < ranges.wantedTileEnd(level)) {
                return tile;
            }
        }
        return Objects.requireNonNull(ground.tiles().get(key.tile(shape.rootLevel())));
    }

    /** Asks which pages a view wants, given the depth of its ground alone and how many times as tall it will be shown. */
    public void survey(GpuTexture depth, Vector3dc eye, double enlargement) {
        keptRequests = Set.of();
        ask(depth, eye, enlargement, PixelRect.whole(depth.width(), depth.height()));
    }

    /** The same for a part of a view at its full size. What the rest of it wanted stays wanted. */
    @Internal
    public void surveyMore(GpuTexture depth, Vector3dc eye, PixelRect part) {
        keptRequests = requests;
        ask(depth, eye, 1, part);
    }

    private void ask(GpuTexture depth, Vector3dc eye, double enlargement, PixelRect part) {
        Program program = locate(gpu.programs().get("pages/feedback.comp"), eye)
                .floats("enlargement", enlargement)
                .ints("part", part.left(), part.top(), part.right(), part.bottom());
        feedback.ask(program, depth, pageOf(eye));
    }

    /** Lets a program that includes shaders/pages/lookup.glsl read the pages. */
    public void bind(Program program, Vector3dc eye) {
        if (!pageOf(eye).equals(tabled)) {
            tabled = pageOf(eye);
            table.write(tabled, cache.slots(), atlas, finestLevel);
        }
        locate(program, eye).floats("atlasTexels", atlas.colours.width());
        gpu.use(Use.sampled(4, table.texture), Use.sampled(5, atlas.colours), Use.sampled(6, atlas.surfaces));
    }

    private Program locate(Program program, Vector3dc eye) {
        PageKey page = pageOf(eye);
        double side = PageKey.sideMetres(0);
        return program.ints("eyePage", page.x(), page.z())
                .floats("eyeInPage", eye.x() / side - page.x(), eye.z() / side - page.z())
                .ints("finestLevel", finestLevel)
                .ints("topLevel", root.level());
    }

    private static PageKey pageOf(Vector3dc eye) {
        double side = PageKey.sideMetres(0);
        return new PageKey(0, (int) Math.floor(eye.x() / side), (int) Math.floor(eye.z() / side));
    }

    /** Drops the pages that only earlier views wanted, so that a picture does not depend on where the camera has been. */
    public void dropUnwanted() {
        cache.dropIf(key -> !wanted.contains(key));
        tabled = null;
    }

    /** Has every page made again, as after a change of shaders. */
    public void outdate() {
        cache.outdateAll();
    }

    public PageStats stats() {
        return new PageStats(
                cache.slots().size(),
                atlas.slots(),
                due().size() + (feedback.isAsking() ? 1 : 0) + loadingTextures(),
                cache.made,
                wanted.stream().mapToDouble(PageKey::texelMetres).min().orElseThrow());
    }

    @Override
    public void close() {
        owner.close();
    }
}
