# Fog Lab drop-in for Godot, @project@.
# In Godot 4.4 or later, save this as fog.gd and attach it to a new Node anywhere in your scene.
# Tune it in the Inspector, or set its properties from a script. Free the node to take the fog away.
# It fogs what writes depth, so give transparent materials Alpha Scissor or Alpha Hash.
@tool
extends Node

@warning_ignore_start("shadowed_global_identifier") # @if ease
@export var color := Color.WHITE # @settings

const SHADER := """
shader_type spatial;
render_mode unshaded, cull_disabled, depth_test_disabled, depth_draw_never;
uniform sampler2D screen_texture : hint_screen_texture, filter_nearest;
uniform sampler2D depth_texture : hint_depth_texture, filter_nearest;
uniform float tonemap_exposure = 1.0;
@uniformLines@
@maths@
void vertex() { POSITION = vec4(VERTEX.xy * 2.0, 1.0, 1.0); }
void fragment() {
  if (textureSize(depth_texture, 0) != ivec2(VIEWPORT_SIZE)) discard; // In a reflection probe.
  vec3 light = max(texture(screen_texture, SCREEN_UV).rgb, 0.0);
  float depth = texture(depth_texture, SCREEN_UV).r;
  vec4 clip = vec4(SCREEN_UV * 2.0 - 1.0, depth > 0.0 ? depth : 0.5, 1.0);
#if CURRENT_RENDERER == RENDERER_COMPATIBILITY
  light = pow((light + 0.055) / 1.055, vec3(2.4)) / tonemap_exposure; // Its screen is not linear.
  clip.z = clip.z * 2.0 - 1.0;
#endif
  vec4 view = INV_PROJECTION_MATRIX * clip;
  view /= view.w;
  vec3 eye = CAMERA_POSITION_WORLD;
  vec3 ray = mat3(INV_VIEW_MATRIX) * view.xyz;
  if (depth == 0.0) light = lab_srgbToLinear(lab_background); // @if ownBackground
// @if fogBackground
  float F = depth > 0.0 ? lab_fogAmount(view.xyz, eye + ray, eye) : 1.0;
// @else
  float F = depth > 0.0 ? lab_fogAmount(view.xyz, eye + ray, eye) : lab_skyAmount(ray, eye); // @if backdrop
  float F = depth > 0.0 ? lab_fogAmount(view.xyz, eye + ray, eye) : 0.0; // @if !backdrop
// @end
// @if mixLinear
  light = mix(light, lab_srgbToLinear(lab_fogColourAlong(ray)), F);
// @else
  light = lab_srgbToLinear(mix(lab_linearToSrgb(light), lab_fogColourAlong(ray), F));
// @end
  light = lab_srgbToLinear(lab_linearToSrgb(light) + lab_ditherOffset(FRAGCOORD.xy)); // @if dither
  FOG = vec4(light, 1.0); // Unlike ALBEDO, this takes light in every renderer.
}
"""

var _material := ShaderMaterial.new()
var _environment: Environment


func _init() -> void:
	_material.shader = Shader.new()
	_material.shader.code = SHADER
	_material.render_priority = Material.RENDER_PRIORITY_MIN
	var quad := MeshInstance3D.new()
	quad.mesh = QuadMesh.new()
	quad.material_override = _material
	quad.custom_aabb = AABB(Vector3.ONE * -1e9, Vector3.ONE * 2e9)
	quad.cast_shadow = GeometryInstance3D.SHADOW_CASTING_SETTING_OFF
	quad.gi_mode = GeometryInstance3D.GI_MODE_DISABLED
	add_child(quad, false, INTERNAL_MODE_BACK)
	tree_entered.connect(func(): RenderingServer.frame_pre_draw.connect(_update))
	tree_exiting.connect(func(): RenderingServer.frame_pre_draw.disconnect(_update))
	tree_exiting.connect(_override.bind(null))


func _update() -> void:
	for setting in get_script().get_script_property_list():
		if setting.usage & PROPERTY_USAGE_EDITOR:
			var value = get(setting.name)
			if value is Color:
				value = Vector3(value.r, value.g, value.b)
			_material.set_shader_parameter("lab_" + setting.name.to_camel_case(), value)
	var camera := get_viewport().get_camera_3d()
	var world := get_viewport().find_world_3d()
	var shared := world.environment if world.environment else world.fallback_environment
	_override(camera.environment if camera and camera.environment else shared)


# Turns Godot's own fog off, but only in the server, so that your scene is saved as it was.
func _override(environment: Environment) -> void:
	if _environment and _environment != environment:
		_environment.fog_enabled = _environment.fog_enabled # Sends its own values again.
		_environment.glow_enabled = _environment.glow_enabled
	_environment = environment
	var exposure := environment.tonemap_exposure if environment else 1.0
	_material.set_shader_parameter("tonemap_exposure", exposure)
	if not environment:
		return
	var id := environment.get_rid()
	RenderingServer.environment_set_fog(id, false, Color.BLACK, 0, 0, 0, 0, 0, 0, 0, 0)
	# Compatibility tone maps before this fog unless there is glow, so it gets one of strength 0.
	var tone_maps := environment.tonemap_mode != Environment.TONE_MAPPER_LINEAR or exposure > 1.0
	if tone_maps and not environment.glow_enabled and not RenderingServer.get_rendering_device():
		RenderingServer.environment_set_glow(id, true, range(7), 0, 0, 0, 0, 0, 1, 1, 1, 0, RID())
