// GDScript that sets a project up before any fog is pasted, written from Godot's manual.

const SKY = `
environment.background_mode = Environment.BG_SKY
environment.sky = Sky.new()
environment.sky.sky_material = ProceduralSkyMaterial.new()
# A software rasteriser takes seconds to filter the default size.
environment.sky.radiance_size = Sky.RADIANCE_SIZE_32`;

const MODES = { none: 'LINEAR', reinhard: 'REINHARDT', filmic: 'FILMIC', aces: 'ACES', agx: 'AGX' };

/** From a link's settings. */
export function toneMapping({ tonemap = 'none', exposure = 1, white }) {
  const name = tonemap === 'agx' ? 'tonemap_agx_white' : 'tonemap_white';
  return `
environment.tonemap_mode = Environment.TONE_MAPPER_${MODES[tonemap]}
environment.tonemap_exposure = ${exposure}
${Number(white) ? `environment.${name} = ${white}` : ''}`;
}

export const PROJECTS = {
  'a new Environment': '',
  'other fog': `
environment.fog_enabled = true
environment.fog_mode = Environment.FOG_MODE_DEPTH
environment.fog_density = 0.4
environment.fog_depth_curve = 3.0
environment.fog_light_energy = 1.7
environment.fog_sun_scatter = 0.8
environment.fog_aerial_perspective = 0.6
environment.fog_sky_affect = 0.3
environment.fog_height = 2.0
environment.fog_height_density = 0.5
environment.volumetric_fog_enabled = true
add_child(DirectionalLight3D.new())
get_child(-1).rotation_degrees.y = 180`,
  'a sky': SKY,
  'a bright background colour': `
environment.background_mode = Environment.BG_COLOR
environment.background_color = Color("#806040")
environment.background_energy_multiplier = 1.5`,
  'ambient light from a hidden sky': `${SKY}
environment.background_mode = Environment.BG_CLEAR_COLOR
environment.ambient_light_source = Environment.AMBIENT_SOURCE_SKY`,
  glow: `
environment.glow_enabled = true
# Too high for anything to glow, but the picture still goes through that pass.
environment.glow_hdr_threshold = 4.0`,
};

/** Turns the cubes into chequered half-metal under a weak sun. */
export const LIT = `
var chequers = Image.create_empty(12, 8, false, Image.FORMAT_RGB8)
for i in 96:
	chequers.set_pixel(i % 12, i / 12, Color.WHITE if (i + i / 12) % 2 else Color.CORAL)
material.shading_mode = BaseMaterial3D.SHADING_MODE_PER_PIXEL
material.albedo_texture = ImageTexture.create_from_image(chequers)
material.metallic = 0.4
material.roughness = 0.3
add_child(DirectionalLight3D.new())
get_child(-1).light_energy = 0.4
get_child(-1).rotation_degrees = Vector3(-50, 30, 0)`;

/** The lab's sun at `hour=18.1`, 5.2° up and 8.6° to the right. A light shines along its -z. */
export const duskSun = (colour) => `
add_child(DirectionalLight3D.new())
get_child(-1).light_color = Color("${colour}")
get_child(-1).rotation_degrees = Vector3(-5.212, 180 - 8.583, 0)`;

/** Tilts the camera by `pitch` radians, and makes the sky show this picture to it. */
export const skyShowing = ({ width, height, data }, pitch) => `${SKY}
camera.rotation.x = ${pitch}
var bytes = Marshalls.base64_to_raw("${data.toString('base64')}")
var picture = Image.create_from_data(${width}, ${height}, false, Image.FORMAT_RGBA8, bytes)
var painted = ShaderMaterial.new()
painted.shader = Shader.new()
painted.shader.code = """shader_type sky;
uniform sampler2D picture : source_color, filter_nearest;
uniform mat3 axes;
uniform vec2 lens;
void sky() {
  vec3 ray = EYEDIR * axes;
  COLOR = texture(picture, 0.5 + ray.xy / lens / ray.z).rgb;
}"""
painted.set_shader_parameter("picture", ImageTexture.create_from_image(picture))
painted.set_shader_parameter("axes", camera.basis)
painted.set_shader_parameter("lens", Vector2(${-width / height}, 1) * 2 * tan(deg_to_rad(camera.fov / 2)))
environment.sky.sky_material = painted`;
