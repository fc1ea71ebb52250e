// Both directions of `bind`: from the record to its controls, and back.
export { keepDraft } from './drafts.js';
export { extractValues } from './extract.js';
export { bindPart } from './parts/bind.js';
