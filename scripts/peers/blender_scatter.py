"""Times Blender's Geometry Nodes scatter as the peer for regrowth.

scripts/compare runs it.

The work: a 600 m square of hills on a 1 m grid, one rule (flat ground times noise), at least
1 m between plants. One 25 m brush dab is applied and the scatter is evaluated again.
"""
import json
import statistics
import time

import bpy

SIDE_M = 600
BRUSH_RADIUS_M = 25
RUNS = 5


def hills():
    from mathutils import noise

    bpy.ops.mesh.primitive_grid_add(x_subdivisions=SIDE_M, y_subdivisions=SIDE_M, size=SIDE_M)
    ground = bpy.context.object
    for vertex in ground.data.vertices:
        vertex.co.z = 25 * noise.fractal(vertex.co / 200, 1.0, 2.0, 4)
    return ground


def scatter_tree(method):
    tree = bpy.data.node_groups.new(method, "GeometryNodeTree")
    tree.inputs.new("NodeSocketGeometry", "Geometry")
    tree.outputs.new("NodeSocketGeometry", "Geometry")
    node, link = tree.nodes.new, tree.links.new

    up = node("ShaderNodeSeparateXYZ")
    link(node("GeometryNodeInputNormal").outputs[0], up.inputs[0])
    flat = node("ShaderNodeMapRange")
    flat.inputs["From Min"].default_value, flat.inputs["From Max"].default_value = 0.8, 0.95
    link(up.outputs["Z"], flat.inputs["Value"])
    patches = node("ShaderNodeTexNoise")
    patches.inputs["Scale"].default_value = 1 / 40
    density = node("ShaderNodeMath")
    density.operation = "MULTIPLY"
    link(flat.outputs[0], density.inputs[0])
    link(patches.outputs["Fac"], density.inputs[1])

    points = node("GeometryNodeDistributePointsOnFaces")
    points.distribute_method = method
    points.inputs["Distance Min"].default_value = 1
    points.inputs["Density Max"].default_value = 1
    link(density.outputs[0], points.inputs["Density Factor" if method == "POISSON" else "Density"])
    link(node("NodeGroupInput").outputs[0], points.inputs["Mesh"])
    as_mesh = node("GeometryNodePointsToVertices")
    link(points.outputs["Points"], as_mesh.inputs["Points"])
    link(as_mesh.outputs[0], node("NodeGroupOutput").inputs[0])
    return tree


def measure(ground, method):
    ground.modifiers.clear()
    ground.modifiers.new("scatter", "NODES").node_group = scatter_tree(method)
    graph = bpy.context.evaluated_depsgraph_get()
    under_brush = [v.index for v in ground.data.vertices if v.co.xy.length < BRUSH_RADIUS_M]
    times = []
    for _ in range(RUNS):
        for index in under_brush:
            ground.data.vertices[index].co.z += 0.1
        ground.data.update()
        start = time.perf_counter()
        graph.update()
        times.append((time.perf_counter() - start) * 1000)
    placed = len(ground.evaluated_get(graph).data.vertices)
    return {"regrowMs": round(statistics.median(times), 1), "instances": placed}


terrain = hills()
print(json.dumps({"spaced": measure(terrain, "POISSON"), "unspaced": measure(terrain, "RANDOM")}))
