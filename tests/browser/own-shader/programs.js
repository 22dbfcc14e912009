// A visitor's fragment shader around an export, the same in each language. Each pixel has its own
// ray, distance and colour, and the rows take turns: a surface, what lies behind the scene, a
// glowing sprite and smoke.

export const SIZE = { width: 64, height: 32 };
const EYE = [1, 0.8, 2];

const TYPES = {
  glsl: ['float', 'vec2', 'vec3', 'vec4'],
  hlsl: ['float', 'float2', 'float3', 'float4'],
  wgsl: ['f32', 'vec2f', 'vec3f', 'vec4f'],
};

/** A call of one of the export's functions, each parameter given the local of its name. */
function callOf(code, name) {
  const list = new RegExp(`^\\w+ ${name}\\(([^)]*)\\)`, 'm').exec(code)?.[1];
  return list && `${name}(${list.replaceAll(/\w*(vec|float)\w* |: \w+/g, '')})`;
}

/** `shade(pixel)`, given an expression for each kind of row. */
function shadeIn(language, rows) {
  const [float, vec2, vec3] = TYPES[language];
  const locals = [
    [vec2, 'at', `pixel / ${vec2}(${SIZE.width}.0, ${SIZE.height}.0)`],
    [vec3, 'worldRay', `${vec3}(at * 2.0 - 1.0, -1.0)`],
    [vec3, 'viewPosition', 'worldRay * 0.15 * exp(6.0 * at.x)'],
    [vec3, 'eyePosition', `${vec3}(${EYE.map((it) => it.toFixed(1))})`],
    [vec3, 'worldPosition', 'eyePosition + viewPosition'],
    [vec3, 'colour', `${vec3}(at.y, 1.0 - at.y, 0.05 * at.x)`],
    [vec3, 'skyColour', `${vec3}(0.3, at.x, 0.9)`],
    [float, 'row', 'floor(pixel.y) - 4.0 * floor(pixel.y / 4.0)'],
  ];
  const isWgsl = language === 'wgsl';
  return `${isWgsl ? `fn shade(pixel: ${vec2}) -> ${vec3}` : `${vec3} shade(${vec2} pixel)`} {
    ${locals.map(([type, name, value]) => `${isWgsl ? 'let' : type} ${name} = ${value};`).join('\n')}
    ${rows.map((row, i) => `if (row < ${i}.5) { return ${row}; }`).join('\n')}
    return colour;
  }`;
}

/** `addsDither`: the caller does, as the code asks where there is no gl_FragCoord. */
export function shadeFor(language, code, addsDither = language !== 'glsl') {
  const vec4 = TYPES[language][3];
  const dither = addsDither && code.includes('ditherOffset') ? ' + ditherOffset(pixel)' : '';
  const [sky, amount] = [callOf(code, 'applyFogToSky'), callOf(code, 'fogAmount')];
  return shadeIn(language, [
    callOf(code, 'applyFog') + dither,
    sky ? sky + dither : (callOf(code, 'fogBackground') ?? 'colour'),
    `fogAdditive(colour, ${amount})`,
    `fogPremultiplied(${vec4}(colour * 0.6, 0.6), skyColour, ${amount}).rgb`,
  ]);
}

export const es300 = (code) => `#version 300 es
precision highp float;
${code}
${shadeFor('glsl', code)}
out vec4 result;
void main() { result = vec4(shade(gl_FragCoord.xy), 1.0); }`;

const withFragColor = (start) => (code) =>
  `${start}
${code}
${shadeFor('glsl', code)}
void main() { gl_FragColor = vec4(shade(gl_FragCoord.xy), 1.0); }`;
export const es100 = withFragColor('#version 100\nprecision highp float;');
export const glsl120 = withFragColor('#version 120');

const HLSL_MAIN =
  'float4 main(float4 position : SV_Position) : SV_Target { return float4(shade(position.xy), 1.0); }';
export const hlsl = (code) => `${code}\n${shadeFor('hlsl', code)}\n${HLSL_MAIN}`;

export const wgsl = (code) => `${code}
${shadeFor('wgsl', code)}
@fragment fn fragment(@builtin(position) position: vec4f) -> @location(0) vec4f {
  return vec4f(shade(position.xy), 1.0);
}`;

/** With stand-ins for Unity's variables. Its world is the lab's with z negated. */
export function unity(code, colourSpace) {
  const [x, y, z] = EYE;
  const isGamma = colourSpace === 'gamma';
  const position = 'worldPosition * MIRROR';
  const sky =
    code.includes('ApplyLabFogToSky(') && 'ApplyLabFogToSky(stored(colour), worldRay * MIRROR)';
  const background = code.includes('LabFogBackground(') && 'LabFogBackground(worldRay * MIRROR)';
  return `${isGamma ? '#define UNITY_COLORSPACE_GAMMA' : ''}
static const float3 MIRROR = float3(1, 1, -1);
static const float3 _WorldSpaceCameraPos = float3(${x}, ${y}, ${-z});
static const float4 _ScreenParams = float4(${SIZE.width}, ${SIZE.height}, 0, 0);
static const float4x4 UNITY_MATRIX_V = float4x4(1,0,0,${-x}, 0,1,0,${-y}, 0,0,-1,${-z}, 0,0,0,1);
static const float4x4 UNITY_MATRIX_VP = float4x4(1,0,0,${-x}, 0,1,0,${-y}, 0,0,0,0, 0,0,1,${z});
${code}
${code}
float decode(float c) { return c <= 0.04045 ? c / 12.92 : pow((c + 0.055) / 1.055, 2.4); }
float encode(float c) { return c <= 0.0031308 ? c * 12.92 : 1.055 * pow(c, 1.0 / 2.4) - 0.055; }
float3 stored(float3 c) { return ${isGamma ? 'c' : 'float3(decode(c.r), decode(c.g), decode(c.b))'}; }
float3 shown(float3 c) { return ${isGamma ? 'c' : 'float3(encode(c.r), encode(c.g), encode(c.b))'}; }
float3 inGraph(float3 colour, float3 position) {
  float3 result;
  LabFog_float(colour, position, result);
  return result;
}
${shadeIn('hlsl', [
  `shown(inGraph(stored(colour), ${position}))`,
  `shown(${sky || background || 'stored(colour)'})`,
  `colour * (1.0 - LabFogAmount(${position}))`,
  `lerp(colour, skyColour, LabFogAmount(${position})) * 0.6`,
])}
${HLSL_MAIN}`;
}
