package dev.understory.editor.art;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.procedural.text.Json;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;

/** Has Blender write rigged models, and say where it has their joints. */
final class AnimationFiles {
    /** A column of three bones, which bends in "Walk". */
    private static final String COLUMN = """
            bpy.ops.object.armature_add()
            rig = bpy.context.object
            bpy.ops.object.mode_set(mode='EDIT')
            bones = rig.data.edit_bones
            bones[0].name = 'lower'
            bones[0].tail = (0, 0, 0.6)
            for name, parent, tail in (('middle', 'lower', (0.05, 0, 1.2)), ('upper', 'middle', (0, 0.1, 1.8))):
                bone = bones.new(name)
                bone.parent, bone.head, bone.tail, bone.roll = bones[parent], bones[parent].tail, tail, 0.4
            bpy.ops.object.mode_set(mode='OBJECT')
            bpy.ops.mesh.primitive_cylinder_add(vertices=8, radius=0.15, depth=1.8, location=(0, 0, 0.9))
            column = bpy.context.object
            for name, chosen in (('lower', lambda z: z < 0), ('upper', lambda z: z > 0)):
                column.vertex_groups.new(name=name).add([v.index for v in column.data.vertices if chosen(v.co.z)], 1, 'REPLACE')
            column.parent = rig
            column.modifiers.new('skin', 'ARMATURE').object = rig
            rig.animation_data_create().action = bpy.data.actions.new('Walk')
            for frame, angle in ((0, 0), (12, 0.9), (24, -0.5)):
                for bone in rig.pose.bones:
                    bone.rotation_mode = 'QUATERNION'
                    bone.rotation_quaternion = mathutils.Euler((angle * 0.6, angle, 0.2 * angle)).to_quaternion()
                    bone.location = (0.1 * angle if bone.name == 'lower' else 0, 0, 0)
                    bone.keyframe_insert('rotation_quaternion', frame=frame)
                    bone.keyframe_insert('location', frame=frame)
            scene.frame_start, scene.frame_end = 0, 24
            scene.frame_set(0)
            places('column', rig, rig.animation_data.action)
            bpy.ops.export_scene.gltf(filepath=out + '/column.glb')
            bpy.ops.export_scene.fbx(filepath=out + '/column.fbx', add_leaf_bones=False)
            bpy.ops.export_scene.fbx(filepath=out + '/clips.fbx', add_leaf_bones=False, object_types={'ARMATURE'})
            bpy.ops.export_scene.gltf(filepath=out + '/still.glb', export_animations=False)
            bpy.ops.object.delete()
            bpy.ops.export_scene.gltf(filepath=out + '/clips.glb')
            """;

    private static final String START = """
            import bpy, json, mathutils, numpy, sys
            numpy.bool = bool
            out, found = sys.argv[-1], {}
            def start():
                bpy.ops.wm.read_factory_settings(use_empty=True)
                bpy.context.scene.render.fps = 24
                return bpy.context.scene
            def places(key, rig, action):
                for track in rig.animation_data.nla_tracks:
                    track.mute = True
                rig.animation_data.action = action
                scene, first, last = bpy.context.scene, *action.frame_range
                found[key] = []
                for frame in (round(first + share * (last - first)) for share in (0.2, 0.5, 0.85)):
                    scene.frame_set(frame)
                    heads = {bone.name: rig.matrix_world @ bone.head for bone in rig.pose.bones}
                    found[key].append({'seconds': (frame - first) * scene.render.fps_base / scene.render.fps,
                                       'joints': {name: [p.x, p.z, -p.y] for name, p in heads.items()}})
                scene.frame_set(round(first))
            def sample(key, path, clip):
                start()
                (bpy.ops.import_scene.fbx if path.endswith('.fbx') else bpy.ops.import_scene.gltf)(filepath=path)
                rig = next(each for each in bpy.data.objects if each.type == 'ARMATURE')
                places(key, rig, min((each for each in bpy.data.actions if clip in each.name), key=lambda each: len(each.name)))
            scene = start()
            """;

    private AnimationFiles() {}

    /** Writes column.glb, column.fbx, still.glb, clips.glb and clips.fbx. Returns the joints of "column" at some times. */
    static ObjectNode column(Path folder) throws IOException, InterruptedException {
        return run(folder, COLUMN);
    }

    /** By each file's name, its joints at some times of a clip. */
    static ObjectNode samples(Path folder, Map<Path, String> clips) throws IOException, InterruptedException {
        return run(
                folder,
                clips.entrySet().stream()
                        .map(entry -> "sample("
                                + Json.tree(entry.getKey().getFileName().toString()) + ", "
                                + Json.tree(entry.getKey().toString()) + ", " + Json.tree(entry.getValue()) + ")\n")
                        .collect(Collectors.joining()));
    }

    private static ObjectNode run(Path folder, String script) throws IOException, InterruptedException {
        Path file = Files.writeString(
                folder.resolve("script.py"), START + script + "json.dump(found, open(out + '/found.json', 'w'))\n");
        Process process = new ProcessBuilder(
                        "blender",
                        "--background",
                        "--python-exit-code",
                        "1",
                        "--python",
                        file.toString(),
                        "--",
                        folder.toString())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return Json.parse(Files.readString(folder.resolve("found.json")));
    }
}
