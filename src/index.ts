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
export * from './define/search-dialog.js';
export * from './define/search-facet.js';
export * from './define/search-provider.js';
export * from './define/search-results.js';

export * from './api.js';
