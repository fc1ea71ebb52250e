// Registers every element and exports the whole API.
export * from './define/bulleted-list.js';
export * from './define/button-list.js';
export * from './define/checkbox-list.js';
export * from './define/data-source.js';
export * from './define/column.js';
export * from './define/datagrid.js';
export * from './define/datalist.js';
export * from './define/details-view.js';
export * from './define/dropdown-list.js';
export * from './define/field.js';
export * from './define/form-view.js';
export * from './define/list-box.js';
export * from './define/pager.js';
export * from './define/parameter.js';
export * from './define/radio-list.js';
export * from './define/repeater.js';
export * from './define/search-box.js';
export * from './define/search-facet.js';
export * from './define/search-provider.js';
export * from './define/search-results.js';

export * from './data.js';
export { DataBoundElement } from './elements/base/data-bound-element.js';
export type { ItemContainer, ItemType } from './elements/base/item-container.js';
export type { TemplateSource, TemplateSources } from './elements/base/slots.js';
export * from './elements/editing/events.js';
export * from './elements/events.js';
export * from './elements/search/events.js';
export type { SearchStatus, SearchSuggestion } from './elements/search/results/templates.js';
export type { QueryNode } from './search/query.js';
export { registerSearchProvider } from './search/registry.js';
export type * from './search/types.js';
export { SelectedIndexChangedEvent, type SelectionDetail } from './elements/selection/selection.js';
export type { Instantiable, TemplateContainer } from './template/code-template.js';
export { litTemplate } from './template/lit-template.js';
// For `litTemplate` on a page that has no Lit of its own.
export { html, nothing, svg } from 'lit/html.js';
