// Runs in the page: times the import of 32 MB, the most that it takes. The fog is at the end, and
// reaches its value through as many names as are followed, so that every pass is made.
export async function timeImports() {
  await foglab.import('');
  const end = '\nconst b = 70, far = b;\nscene.fog = new THREE.Fog(0xb8c4cc, 12, far);\n';
  const fillers = {
    source: '  const mesh = new Mesh(shape, { colour: "#fff", size: 1.5 }); // a cube\n',
    marks: '(1+[2]),',
    fogs: 'new Fog(1,2,b);',
  };
  const times = {};
  for (const [name, filler] of Object.entries(fillers)) {
    const room = 32 * 2 ** 20 - end.length;
    const text = filler.repeat(Math.floor(room / filler.length)) + end;
    const before = performance.now();
    // Once its module is there it reads at once, and only its promise waits for a frame.
    const shown = foglab.import(text);
    times[name] = performance.now() - before;
    await shown;
    if (!foglab.get().includes('&far=70&')) throw new Error(`The fog after ${name} was not read.`);
    await foglab.set('far=13');
  }
  return { ...times, wasmHeap: foglab.stats().heapSize / 2 ** 20 };
}
