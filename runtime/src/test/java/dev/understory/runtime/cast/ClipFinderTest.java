package dev.understory.runtime.cast;

import static org.assertj.core.api.Assertions.assertThat;

import dev.understory.runtime.animation.Clip;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClipFinderTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "IDLE; Jump_Idle, Sit_Floor_Idle, 2H_Melee_Idle, Idle_2, Idle; Idle",
                "WALK; Crouch_Walk, Walking_Backwards, Armature|WalkSlow, Armature|Walk; Armature|Walk",
                "WALK; CrouchWalk, Run; ''",
                "RUN; Running_Strafe_Left, Run_swordAttack, RUN; RUN",
                "RUN; Trunk_Open, Prune; ''",
                "CROUCH; Walk, crouch_idle, CrouchWalk; CrouchWalk",
                "JUMP; air_jump_anticipation.001, air_jump.001; air_jump.001",
                "FALL; Jump_Start, Jump_Idle, Jump_Land; Jump_Idle",
                "DIE; Death_A_Pose, Death_A; Death_A",
                "WALK; walking/mixamo.com, idle/mixamo.com; walking/mixamo.com"
            })
    void aClipIsFoundByItsName(Action action, String names, String wanted) {
        List<Clip> clips = Stream.of(names.split(", ", -1))
                .map(name -> new Clip(name, 1, List.of()))
                .toList();
        assertThat(ClipFinder.find(action, clips).map(Clip::name).orElse("")).isEqualTo(wanted);
    }
}
