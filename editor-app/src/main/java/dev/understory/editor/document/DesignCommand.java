package dev.understory.editor.document;

import dev.understory.procedural.derive.Design;
import dev.understory.procedural.derive.LiveWorld;

/** An edit of what is not painted: biomes, rules, defaults and single plants. One that changes nothing is dropped. */
public interface DesignCommand extends Command {
    /** The design after the edit. Throws {@link InputException} if that would be broken, so the last good one stays. */
    Design applyTo(LiveWorld live);

    @Override
    default void apply(Transaction transaction) {
        Design design = applyTo(transaction.live());
        if (design.sameAs(transaction.live().design())) {
            transaction.discard();
        } else {
            transaction.setDesign(design);
        }
    }
}
