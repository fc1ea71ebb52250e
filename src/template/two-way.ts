// What deals with the controls in a row: both directions of `bind`, and keeping what was typed.
export { noteUserState } from './carry-over.js';
export { keepDraft } from './drafts.js';
export { extractValues } from './extract.js';
export { bindPart } from './parts/bind.js';
