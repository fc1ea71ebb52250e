// The whole API but the elements, for use beside their subpaths. Importing this module registers nothing.
export * from './data.js';
export { DataBoundElement } from './list/data-bound-element.js';
export type { ItemContainer, ItemType } from './base/item-container.js';
export type { TemplateSource, TemplateSources } from './binding/slots.js';
export * from './features/editing/events.js';
export * from './base/events.js';
export * from './base/data-changed-event.js';
export * from './elements/search/events.js';
export type { SearchStatus, SearchSuggestion } from './elements/search/results/templates.js';
export type { QueryNode } from './search/query.js';
export type { SearchRange } from './search/range.js';
export { registerSearchProvider } from './search/registry.js';
export type * from './search/types.js';
export * from './features/selection/events.js';
export type { Instantiable, TemplateContainer } from './template/instantiable.js';
export { litTemplate } from './template/lit-template.js';
// For `litTemplate` on a page that has no Lit of its own.
export { html, nothing, svg } from 'lit/html.js';
