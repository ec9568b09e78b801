"""Renders a glTF with Blender's Cycles, as the counterpart of `understory render`.

blender -b --factory-startup -P blender_model.py -- JOB.json

The job has `file`, `scale`, `camera`, `lookAt`, `sun` (towards it), `side` in pixels and `out`. Places are in the model's
axes, with y up. With `passes`, it writes OUT.colour, .normal, .roughness and .metalness in place of a lit PNG: four
little-endian floats for each pixel, from the top row, of which the last is its coverage.
"""
import json
import math
import sys

import bpy
import numpy
from mathutils import Vector

numpy.bool = bool  # Blender 3.4's importer still uses this.

INPUTS = {"colour": "Base Color", "normal": "Normal", "roughness": "Roughness", "metalness": "Metallic"}


def z_up(point):
    return Vector((point[0], -point[2], point[1]))


def add(data, place, direction):
    thing = bpy.data.objects.new(data.name, data)
    thing.location = place
    thing.rotation_euler = direction.to_track_quat("-Z", "Y").to_euler()
    bpy.context.scene.collection.objects.link(thing)
    return thing


def load(job):
    bpy.ops.wm.read_factory_settings(use_empty=True)
    bpy.ops.import_scene.gltf(filepath=job["file"])
    scene = bpy.context.scene
    for thing in scene.objects:
        if thing.parent is None:
            thing.location *= job["scale"]
            thing.scale *= job["scale"]
    lens = bpy.data.cameras.new("camera")
    lens.angle = math.radians(50)
    lens.clip_start = 0.01
    scene.camera = add(lens, z_up(job["camera"]), z_up(job["lookAt"]) - z_up(job["camera"]))
    scene.render.engine = "CYCLES"
    scene.cycles.use_denoising = False
    scene.render.resolution_x = scene.render.resolution_y = job["side"]
    scene.render.resolution_percentage = 100
    return scene


def render(scene, path):
    scene.render.filepath = path
    bpy.ops.render.render(write_still=True)


def render_lit(scene, job):
    sun = bpy.data.lights.new("sun", "SUN")
    sun.energy = 4
    add(sun, Vector(), -z_up(job["sun"]))
    scene.world = bpy.data.worlds.new("sky")
    scene.world.color = (0.3, 0.42, 0.62)
    bpy.ops.mesh.primitive_plane_add(size=2000, location=(0, 0, job["ground"]))
    ground = bpy.data.materials.new("ground")
    ground.diffuse_color = (0.2, 0.17, 0.13, 1)
    ground.roughness = 1
    bpy.context.object.data.materials.append(ground)
    scene.cycles.samples = 32
    scene.cycles.transparent_max_bounces = 32
    render(scene, job["out"])


def show_input(material, name):
    """Has a material give off what one input of its Principled shader gets."""
    nodes, links = material.node_tree.nodes, material.node_tree.links
    socket = next(node for node in nodes if node.type == "BSDF_PRINCIPLED").inputs[INPUTS[name]]
    glow = nodes.new("ShaderNodeEmission")
    source = socket.links[0].from_socket if socket.is_linked else None
    if name == "normal":
        shift = nodes.new("ShaderNodeVectorMath")
        shift.operation = "MULTIPLY_ADD"
        links.new(source or nodes.new("ShaderNodeNewGeometry").outputs["Normal"], shift.inputs[0])
        shift.inputs[1].default_value = shift.inputs[2].default_value = (0.5, 0.5, 0.5)
        source = shift.outputs[0]
    if source:
        links.new(source, glow.inputs["Color"])
    else:
        value = socket.default_value
        glow.inputs["Color"].default_value = value if name == "colour" else (value, value, value, 1)
    links.new(glow.outputs[0], next(node for node in nodes if node.type == "OUTPUT_MATERIAL").inputs["Surface"])


def render_passes(scene, job):
    scene.cycles.samples = 8
    scene.cycles.filter_width = 1
    scene.render.film_transparent = True
    scene.render.image_settings.file_format = "OPEN_EXR"
    for name in INPUTS:
        for material in bpy.data.materials:
            show_input(material, name)
        path = job["out"] + "." + name
        render(scene, path + ".exr")
        pixels = numpy.array(bpy.data.images.load(path + ".exr").pixels[:], "<f4").reshape(job["side"], job["side"], 4)[::-1]
        if name == "normal":
            pixels = numpy.stack([pixels[..., 0], pixels[..., 2], 1 - pixels[..., 1], pixels[..., 3]], -1)
        pixels.astype("<f4").tofile(path)


with open(sys.argv[-1], encoding="utf-8") as source_file:
    the_job = json.load(source_file)
(render_passes if the_job.get("passes") else render_lit)(load(the_job), the_job)
