import type { BoundList } from '../../binding/bound-list.js';
import type { HttpError } from '../../data/http.js';

/** A 404 from a URL with a parameter in it says that there is no such record. */
export function isNotFound({ loadError, source, element }: BoundList): boolean {
  const url = (source ?? element).src;
  return (loadError as HttpError | undefined)?.reply?.status === 404 && Boolean(url?.includes('{'));
}
