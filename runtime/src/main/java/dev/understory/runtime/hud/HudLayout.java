package dev.understory.runtime.hud;

import dev.understory.runtime.game.GameState;
import dev.understory.runtime.game.Person;
import dev.understory.runtime.game.Quest;
import dev.understory.runtime.game.Vitals;
import dev.understory.runtime.mission.Cues;
import dev.understory.runtime.stream.Ground;
import dev.understory.runtime.world.Entities;
import dev.understory.runtime.world.Entity;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Lays out what one state of the game shows on the screen. */
record HudLayout(HudCanvas canvas, GameState state, ButtonNames names) {
    static final int GOLD = 0xF4CE6A;
    static final int PAPER = 0xF2EFE8;
    static final int QUIET = 0xB8B6B0;
    private static final int RED = 0xFF7A66;
    static final int OPAQUE = 0xFF000000;
    static final int BACKING = 0xA810_1214;
    private static final int BANNER_TICKS = 180;
    private static final int MOST_MARKERS = 12;

    void draw(Entities entities, Ground ground) {
        Cues cues = state.story().cues();
        if (cues.shot() != null) {
            letterbox(cues.shot().caption());
            return;
        }
        cues.objectives().stream()
                .flatMap(objective -> objective.entities().stream())
                .distinct()
                .limit(MOST_MARKERS)
                .flatMap(id -> entities.find(id).stream())
                .filter(entity -> cues.speech() == null)
                .forEach(entity -> marker(
                        state.person(entity.id())
                                .map(person -> person.body().position())
                                .orElseGet(() -> entity.pose().footing().on(ground::heightAt)),
                        entity.kind() instanceof Entity.Prop ? 1.3 : 2.4));
        health();
        objectives(cues.objectives());
        banner();
        if (cues.speech() != null) {
            speech(cues.speech());
        } else if (!state.prompt().isEmpty()) {
            canvas.card(
                    card(24, line("[" + names.use() + "]  " + state.prompt(), 1.1, false, PAPER)),
                    width() / 2,
                    0.8 * height(),
                    0.5,
                    0.5);
        }
    }

    private double width() {
        return canvas.frame().width();
    }

    private double height() {
        return canvas.frame().height();
    }

    private TextPanel.Line line(String text, double size, boolean isBold, int colour) {
        return new TextPanel.Line(text, (int) Math.round(size * canvas.unit()), isBold, colour);
    }

    private TextPanel card(int widestUnits, TextPanel.Line... lines) {
        return new TextPanel(
                List.of(lines),
                (int) Math.max(40, Math.min(0.85 * width(), widestUnits * canvas.unit())),
                3 * canvas.unit() / 4,
                BACKING);
    }

    private void letterbox(String caption) {
        canvas.box(OPAQUE, 0, 0, width(), 0.1 * height());
        canvas.box(OPAQUE, 0, 0.9 * height(), width(), 0.1 * height());
        if (!caption.isEmpty()) {
            canvas.card(card(40, line(caption, 1.15, false, PAPER)), width() / 2, 0.88 * height(), 0.5, 1);
        }
    }

    /** One that is out of view keeps to the edge that is towards it. */
    private void marker(Vector3dc foot, double aboveMetres) {
        Vector3d pixel = canvas.project(foot.add(0, aboveMetres, 0, new Vector3d()));
        double margin = 2.2 * canvas.unit();
        double x = Math.max(margin, Math.min(width() - margin, pixel.x));
        double y = pixel.z < 0 ? height() - margin : Math.max(margin, Math.min(height() - margin, pixel.y));
        canvas.diamond(OPAQUE | GOLD, x, y, 0.7 * canvas.unit());
        long metres = Math.round(foot.distance(state.player().position()));
        if (metres > 6) {
            canvas.card(
                    new TextPanel(List.of(line(metres + " m", 0.85, false, PAPER)), 1000, canvas.unit() / 4, BACKING),
                    x,
                    y + 0.8 * canvas.unit(),
                    0.5,
                    0);
        }
    }

    private void objectives(List<Cues.Objective> objectives) {
        List<TextPanel.Line> lines = new ArrayList<>();
        String title = "";
        for (Cues.Objective objective : objectives) {
            if (!objective.missionTitle().equals(title)) {
                title = objective.missionTitle();
                lines.add(line(title, 1, true, GOLD));
            }
            lines.add(line(objective.text(), 1, false, PAPER));
        }
        if (!lines.isEmpty()) {
            canvas.card(card(20, lines.toArray(TextPanel.Line[]::new)), canvas.unit(), 3.2 * canvas.unit(), 0, 0);
        }
    }

    private void speech(Cues.Speech speech) {
        List<TextPanel.Line> lines = new ArrayList<>(
                List.of(line(speech.speaker(), 1, true, GOLD), line(speech.line(), 1.15, false, PAPER)));
        for (int index = 0; index < speech.choices().size(); index++) {
            lines.add(line("[" + names.answer(index) + "]  " + speech.choices().get(index), 1.05, false, GOLD));
        }
        if (speech.choices().isEmpty()) {
            lines.add(line("[" + names.use() + "]  Go on", 0.9, false, QUIET));
        }
        canvas.card(
                card(36, lines.toArray(TextPanel.Line[]::new)), width() / 2, height() - 1.5 * canvas.unit(), 0.5, 1);
    }

    private void banner() {
        state.story().quests().values().stream()
                .filter(quest -> quest.status() != Quest.Status.ACTIVE && state.tick() - quest.since() < BANNER_TICKS)
                .max(Comparator.comparingLong(Quest::since))
                .map(quest -> quest.status() == Quest.Status.SUCCEEDED
                        ? card(30, line("Mission complete", 1.8, true, GOLD), line(quest.title(), 1.1, false, PAPER))
                        : card(30, line("Mission failed", 1.8, true, RED), line(quest.reason(), 1.1, false, PAPER)))
                .ifPresent(card -> canvas.card(card, width() / 2, 0.3 * height(), 0.5, 0.5));
    }

    /** Only for those who are hurt. */
    private void health() {
        double unit = canvas.unit();
        for (Person person : state.people()) {
            Vector3d pixel = canvas.project(person.body().position().add(0, 2, 0, new Vector3d()));
            if (pixel.z > 0 && pixel.z < 40 && person.vitals().health() > 0) {
                bar(person.vitals(), pixel.x - 2 * unit, pixel.y, 4 * unit, unit / 3);
            }
        }
        bar(state.vitals(), unit, height() - 1.8 * unit, 12 * unit, 0.7 * unit);
        long sinceHurt = state.tick() - state.vitals().hurtAt();
        if (sinceHurt < 20) {
            canvas.box((int) (70 - 3 * sinceHurt) << 24 | 0xC02010, 0, 0, width(), height());
        }
    }

    private void bar(Vitals vitals, double left, double top, double width, double height) {
        if (vitals.health() < Vitals.FULL) {
            canvas.box(BACKING, left - 1, top - 1, width + 2, height + 2);
            canvas.box(OPAQUE | 0xD8483A, left, top, width * vitals.health() / Vitals.FULL, height);
        }
    }
}
