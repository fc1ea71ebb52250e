import { areaOf, holdsOnlyOutput, isPlaceholder, outletOf, ownTableOf, type GuardedHost } from './host.js';

/** A `<font>` that an author wrote has something to say. */
const TRANSLATED = 'font:not([color], [face], [size])';

function isHarmed(host: GuardedHost, lostItsMark: boolean): boolean {
  if (lostItsMark || (!ownTableOf(host) && areaOf(host)?.querySelector(TRANSLATED))) return true;
  const outlet = outletOf(host);
  const marks = outlet ? [outlet.first, outlet.last, host.boundList!.regions!.items.end] : [];
  return marks.some(({ isConnected }) => !isConnected);
}

/**
 * For the moment between an element's first render and the arrival of its guard. Nothing recorded what
 * another script did then, so it cannot be taken back, and the output is made again.
 */
export function startAfreshIfHarmed(host: GuardedHost, hasTheme: boolean): void {
  if (!host.isConnected || !isHarmed(host, hasTheme && !host.hasAttribute('data-x'))) return;
  const placeholders = [...host.childNodes].filter((child) => isPlaceholder(host, child));
  if (!holdsOnlyOutput(host)) host.clearOutput?.();
  for (const placeholder of placeholders) placeholder.remove();
  host.toggleAttribute('data-x', hasTheme || host.hasAttribute('data-x'));
  host.afterRepair?.();
  host.boundList?.requestBind();
  host.requestUpdate();
}
