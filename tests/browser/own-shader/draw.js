// Runs fragment shaders over a small picture. Both functions run in a page, and give each shader's
// RGBA bytes, starting with the row whose y is 0.

export function drawInWebGl([{ width, height }, shaders]) {
  const gl = new OffscreenCanvas(width, height).getContext('webgl2', { antialias: false });
  gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
  gl.bufferData(gl.ARRAY_BUFFER, new Float32Array([-1, -1, 3, -1, -1, 3]), gl.STATIC_DRAW);
  gl.enableVertexAttribArray(0);
  gl.vertexAttribPointer(0, 2, gl.FLOAT, false, 0, 0);
  const pictures = shaders.map((fragment) => {
    const start = fragment.startsWith('#version 300 es') ? '#version 300 es\nin' : 'attribute';
    const program = gl.createProgram();
    for (const [type, source] of [
      [gl.VERTEX_SHADER, `${start} vec4 corner; void main() { gl_Position = corner; }`],
      [gl.FRAGMENT_SHADER, fragment],
    ]) {
      const shader = gl.createShader(type);
      gl.shaderSource(shader, source);
      gl.compileShader(shader);
      gl.attachShader(program, shader);
    }
    gl.linkProgram(program);
    if (!gl.getProgramParameter(program, gl.LINK_STATUS)) {
      const logs = gl.getAttachedShaders(program).map((it) => gl.getShaderInfoLog(it));
      throw new Error(`${logs.join('')}${gl.getProgramInfoLog(program)}\n${fragment}`);
    }
    gl.useProgram(program);
    gl.drawArrays(gl.TRIANGLES, 0, 3);
    const pixels = new Uint8Array(width * height * 4);
    gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
    return btoa(String.fromCharCode(...pixels));
  });
  gl.getExtension('WEBGL_lose_context').loseContext();
  return pictures;
}

export async function drawInWebGpu([{ width, height }, shaders]) {
  const device = await (await navigator.gpu.requestAdapter()).requestDevice();
  const format = 'rgba8unorm';
  const texture = device.createTexture({
    size: [width, height],
    format,
    usage: GPUTextureUsage.RENDER_ATTACHMENT | GPUTextureUsage.COPY_SRC,
  });
  const buffer = device.createBuffer({
    size: width * height * 4,
    usage: GPUBufferUsage.COPY_DST | GPUBufferUsage.MAP_READ,
  });
  const corners = device.createShaderModule({
    code: `@vertex fn corner(@builtin(vertex_index) i: u32) -> @builtin(position) vec4f {
      return vec4f(f32(i & 1) * 4 - 1, f32(i & 2) * 2 - 1, 0, 1);
    }`,
  });
  const pictures = [];
  for (const code of shaders) {
    const module = device.createShaderModule({ code });
    const { messages } = await module.getCompilationInfo();
    if (messages.length > 0) throw new Error(`${messages.map((it) => it.message)}\n${code}`);
    const pipeline = await device.createRenderPipelineAsync({
      layout: 'auto',
      vertex: { module: corners },
      fragment: { module, targets: [{ format }] },
    });
    const encoder = device.createCommandEncoder();
    const pass = encoder.beginRenderPass({
      colorAttachments: [{ view: texture.createView(), loadOp: 'clear', storeOp: 'store' }],
    });
    pass.setPipeline(pipeline);
    pass.draw(3);
    pass.end();
    encoder.copyTextureToBuffer({ texture }, { buffer, bytesPerRow: width * 4 }, [width, height]);
    device.queue.submit([encoder.finish()]);
    await buffer.mapAsync(GPUMapMode.READ);
    pictures.push(btoa(String.fromCharCode(...new Uint8Array(buffer.getMappedRange()))));
    buffer.unmap();
  }
  device.destroy();
  return pictures;
}

/** Runs one of the two in a page. */
export async function drawAll(page, draw, size, shaders) {
  const pictures = await page.evaluate(draw, [size, shaders]);
  return pictures.map((base64) => Buffer.from(base64, 'base64'));
}
