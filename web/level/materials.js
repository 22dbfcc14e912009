// What is drawn of a material, and what is not.
import { item, numbers } from './checks.js';

export const [OPAQUE, MASK, BLEND] = [0, 1, 2];

/**
 * @typedef {object} Material
 * @property {number[]} colour
 * @property {any} [texture] Its entry in the JSON.
 * @property {string} uvSet
 * @property {number[]} uvMatrix 2×3, by columns.
 * @property {number} alpha
 * @property {boolean} doubleSided
 * @property {boolean} unlit
 */

/** @param {any} transform */
function uvMatrix({ offset, scale, rotation = 0 }) {
  const [u, v] = numbers(scale, [1, 1], "a texture's scale");
  const [angle] = numbers([rotation], [0], "a texture's rotation");
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return [u * cos, -u * sin, v * sin, v * cos, ...numbers(offset, [0, 0], "a texture's offset")];
}

/** @param {any} json @param {unknown} index @param {Set<string>} leftOut @returns {Material} */
export function readMaterial(json, index, leftOut) {
  const material = index === undefined ? {} : item(json, 'materials', index);
  const { pbrMetallicRoughness: pbr = {}, extensions = {}, alphaMode } = material;
  const glossy = extensions.KHR_materials_pbrSpecularGlossiness;
  const factor = glossy ? glossy.diffuseFactor : pbr.baseColorFactor;
  const info = glossy ? glossy.diffuseTexture : pbr.baseColorTexture;
  const transform = info?.extensions?.KHR_texture_transform ?? {};
  const colour = [...numbers(factor, [1, 1, 1, 1], "a material's colour")];
  const [cutoff] = numbers([material.alphaCutoff ?? 0.5], [0], "a material's alpha cutoff");
  const alpha = alphaMode === 'BLEND' ? BLEND : alphaMode === 'MASK' && cutoff > 0 ? MASK : OPAQUE;
  if (alpha === OPAQUE) colour[3] = 1;
  if (alpha === MASK) colour[3] *= 0.5 / cutoff;
  const unlit = Boolean(extensions.KHR_materials_unlit);

  if (!unlit) {
    const map = pbr.metallicRoughnessTexture ?? glossy?.specularGlossinessTexture;
    if (map ?? material.normalTexture ?? material.occlusionTexture) leftOut.add('PBR maps');
    if (material.emissiveFactor?.some?.(Boolean)) leftOut.add('emission');
    if (extensions.KHR_materials_transmission?.transmissionFactor) leftOut.add('transmission');
  }
  return {
    colour,
    texture: info && item(json, 'textures', info.index),
    uvSet: `TEXCOORD_${transform.texCoord ?? info?.texCoord ?? 0}`,
    uvMatrix: uvMatrix(transform),
    alpha,
    doubleSided: Boolean(material.doubleSided),
    unlit,
  };
}
