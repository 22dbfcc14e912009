// Runs in the page: picks a 48-megapixel JPEG, and times it until it is on the cubes.
export async function timePhoto() {
  // Grain makes the file as large as a camera's.
  const grain = new ImageData(500, 500);
  grain.data.set(Array.from(grain.data, (_, i) => (i % 4 === 3 ? 255 : 110 + Math.random() * 36)));
  const canvas = new OffscreenCanvas(8000, 6000);
  const context = canvas.getContext('2d', { willReadFrequently: true });
  context.fillStyle = context.createPattern(await createImageBitmap(grain), 'repeat');
  context.fillRect(0, 0, canvas.width, canvas.height);
  const blob = await canvas.convertToBlob({ type: 'image/jpeg', quality: 0.88 });
  const transfer = new DataTransfer();
  transfer.items.add(new File([blob], 'photo.jpg'));

  const input = document.querySelector('input[type=file]');
  input.files = transfer.files;
  const start = performance.now();
  input.dispatchEvent(new Event('change'));
  let [last, freeze] = [start, 0];
  while (!document.querySelector('[role=status]').textContent.includes('is on the cubes')) {
    await new Promise((resolve) => setTimeout(resolve, 10));
    freeze = Math.max(freeze, performance.now() - last);
    last = performance.now();
  }
  return { photo: last - start, freeze, fileSize: blob.size / 1e6 };
}
