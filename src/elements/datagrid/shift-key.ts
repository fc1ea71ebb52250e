/** Returns a function that tells a command whether Shift was down when it was given. */
export function watchShiftKey(element: Element): () => boolean {
  let isDown = false;
  const note = (event: Event): void => {
    const { type, detail, shiftKey } = event as MouseEvent;
    // In Firefox a click made with a key does not say that Shift is down.
    const isClickByKey = type === 'click' && !detail;
    if (shiftKey || !isClickByKey) isDown = Boolean(shiftKey);
  };
  // Capturing, so that Shift is known by the time that the command runs.
  for (const type of ['click', 'keydown', 'keyup', 'focusout']) element.addEventListener(type, note, true);
  return () => isDown;
}
