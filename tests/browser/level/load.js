/** Gives the page a .glb through foglab.load, and returns its messages. */
export const loadLevel = ({ page }, glb, name = 'level.glb') =>
  page.evaluate(
    ([base64, fileName]) => {
      const bytes = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
      return foglab.load([new File([bytes], fileName)]);
    },
    [glb.toString('base64'), name],
  );
