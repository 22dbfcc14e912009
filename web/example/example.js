// Drives an embedded Fog Lab with a slider, and shows the three.js code for what is on screen.
addEventListener('load', async () => {
  const frame = /** @type {HTMLIFrameElement} */ (document.querySelector('iframe'));
  const slider = /** @type {HTMLInputElement} */ (document.querySelector('input'));
  const output = /** @type {HTMLElement} */ (document.querySelector('pre'));
  try {
    const { foglab } = /** @type {Window} */ (frame.contentWindow);
    const update = async () => {
      await foglab.set(`density=${slider.value}`);
      output.textContent = foglab.export('three').code;
    };
    await foglab.ready;
    await update();
    slider.addEventListener('input', update);
    slider.disabled = false;
  } catch (error) {
    output.textContent = `The slider needs a running lab, served over HTTP with this page.\n${error}`;
  }
});
