/** @param {{path: string, file: Blob}[]} files */
export async function* readLevel(files) {
  yield { cause: 'levels cannot be read yet.', name: files[0].path };
}
