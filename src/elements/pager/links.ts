/** Whether a click on a link asks for another tab or window, which is the browser's business. */
export function opensElsewhere(event: MouseEvent): boolean {
  return event.ctrlKey || event.metaKey || event.shiftKey;
}
