package dev.understory.runtime.mission;

import dev.understory.runtime.world.Entity;

/** The kinds of entity that a task's setting can name. */
public enum Role {
    PLACE("an entity"),
    NPC("an NPC"),
    PROP("a prop"),
    NPC_OR_PROP("an NPC or a prop");

    private final String noun;

    Role(String noun) {
        this.noun = noun;
    }

    public String noun() {
        return noun;
    }

    public boolean suits(Entity entity) {
        return this == PLACE
                || (this != PROP && entity.kind() instanceof Entity.Npc)
                || (this != NPC && entity.kind() instanceof Entity.Prop);
    }
}
