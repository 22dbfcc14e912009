// A lit scene with one of each kind of thing, side by side, as GDScript.
import { PROJECTS } from './projects.js';

/** The cure for blended things: `include` is Your own shader's GLSL. */
const curedShader = (include) => `
FileAccess.open("res://fog.gdshaderinc", FileAccess.WRITE).store_string(${JSON.stringify(include)})
thing.material_override = ShaderMaterial.new()
thing.material_override.shader = Shader.new()
thing.material_override.shader.code = """shader_type spatial;
#include "res://fog.gdshaderinc"
void fragment() {
  ALBEDO = vec3(0.5, 0.1, 0.1);
  ALPHA = 0.6;
  FOG = vec4(srgbToLinear(lab_color), fogAmount(VERTEX));
}"""`;

const transparent = (mode) => `
thing.material_override.transparency = BaseMaterial3D.TRANSPARENCY_${mode}
thing.material_override.albedo_color.a = 0.6`;

// Each changes `thing`, which starts as a lit box with a material of its own.
const kindsWith = (include) => ({
  lit: '',
  instanced: `
var many = MultiMeshInstance3D.new()
many.multimesh = MultiMesh.new()
many.multimesh.transform_format = MultiMesh.TRANSFORM_3D
many.multimesh.mesh = thing.mesh
many.multimesh.instance_count = 2
for i in 2:
	many.multimesh.set_instance_transform(i, Transform3D(Basis(), Vector3(0, i, -i * 3)))
many.material_override = thing.material_override
thing.mesh = null
thing.add_child(many)`,
  skinned: `
var arrays = thing.mesh.get_mesh_arrays()
arrays[Mesh.ARRAY_BONES] = PackedInt32Array()
arrays[Mesh.ARRAY_WEIGHTS] = PackedFloat32Array()
for corner in arrays[Mesh.ARRAY_VERTEX]:
	arrays[Mesh.ARRAY_BONES].append_array([0, 0, 0, 0])
	arrays[Mesh.ARRAY_WEIGHTS].append_array([1, 0, 0, 0])
thing.mesh = ArrayMesh.new()
thing.mesh.add_surface_from_arrays(Mesh.PRIMITIVE_TRIANGLES, arrays)
var bones = Skeleton3D.new()
bones.add_bone("only")
add_child(bones)
thing.skeleton = bones.get_path()
# Only the bone brings it into view.
thing.position.y = -20
thing.extra_cull_margin = 30
bones.set_bone_pose_position(0, Vector3(0, 20, 0))`,
  point: `
var dots = []
dots.resize(Mesh.ARRAY_MAX)
dots[Mesh.ARRAY_VERTEX] = PackedVector3Array([Vector3.ZERO])
thing.mesh = ArrayMesh.new()
thing.mesh.add_surface_from_arrays(Mesh.PRIMITIVE_POINTS, dots)
thing.material_override.shading_mode = BaseMaterial3D.SHADING_MODE_UNSHADED
thing.material_override.use_point_size = true
thing.material_override.point_size = 4`,
  sprite: `
var sprite = Sprite3D.new()
var texels = Image.create_empty(64, 64, false, Image.FORMAT_RGBA8)
texels.fill(Color.SEA_GREEN)
sprite.texture = ImageTexture.create_from_image(texels)
sprite.alpha_cut = SpriteBase3D.ALPHA_CUT_DISCARD
thing.mesh = null
thing.add_child(sprite)`,
  scissor: transparent('ALPHA_SCISSOR'),
  hash: transparent('ALPHA_HASH'),
  blended: transparent('ALPHA'),
  cured: curedShader(include),
});

export const KINDS = Object.keys(kindsWith(''));
export const [SPACING, DEPTH] = [1.25, 6];

/** The place of a kind across the picture, in scene units. */
export const xOf = (kind) => (KINDS.indexOf(kind) - (KINDS.length - 1) / 2) * SPACING;

export const addBox = (x, y) => `
thing = MeshInstance3D.new()
thing.mesh = BoxMesh.new()
thing.mesh.size = Vector3(0.8, 0.8, 0.1)
thing.material_override = StandardMaterial3D.new()
thing.material_override.albedo_color = Color("#b06050")
thing.position = Vector3(${x}, ${y}, ${2 - DEPTH})
add_child(thing)`;

export const things = (include) => `
environment.ambient_light_source = Environment.AMBIENT_SOURCE_COLOR
environment.ambient_light_color = Color.DIM_GRAY
add_child(DirectionalLight3D.new())
get_child(-1).rotation_degrees = Vector3(-30, 30, 0)
var thing
${Object.entries(kindsWith(include))
  .map(([kind, code]) => addBox(xOf(kind), 0) + code)
  .join('')}`;

/** A mirror ball that sees a box only through a reflection probe. */
export const MIRROR = `${PROJECTS['a sky']}
var thing
${addBox(0, 0)}
thing.mesh = SphereMesh.new()
thing.position.z = 0.8
thing.material_override.albedo_color = Color.WHITE
thing.material_override.metallic = 1.0
thing.material_override.roughness = 0.0
${addBox(0, 0)}
thing.position.z = 2.5
thing.scale *= 3
thing.material_override.shading_mode = BaseMaterial3D.SHADING_MODE_UNSHADED
add_child(ReflectionProbe.new())
get_child(-1).position.z = 0.8`;
