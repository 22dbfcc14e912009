// What a file's name says of it. The page hands both kinds to the reader, which refuses the second.

export const LEVEL_NAME = /\.gl(b|tf)$/i;
export const OTHER_FORMAT =
  /\.(fbx|obj|blend|dae|3ds|stl|ply|usd[acz]?|max|m[ab]|c4d|skp|vox|x3d|abc|bsp|umap)$/i;
