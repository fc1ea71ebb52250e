import { DataGrid } from '../elements/datagrid/datagrid.js';
import './column.js';
import './field.js';
import './pager.js';
import './parameter.js';
import { register } from './register.js';

DataGrid.defineToolbarTags = (): Promise<unknown> => import('./register-toolbar.js');
register('x-datagrid', DataGrid);

export { DataGrid };

declare global {
  interface HTMLElementTagNameMap {
    'x-datagrid': DataGrid;
  }
}
