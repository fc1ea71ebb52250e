import { DataboundEvent } from './events.js';

export interface DataChangeDetail {
  action: 'insert' | 'update' | 'delete' | 'save' | 'reject';
  key?: unknown;
  record?: unknown;
}

/** Records were inserted, updated or deleted. */
export class DataChangedEvent extends DataboundEvent<DataChangeDetail> {
  constructor(detail: DataChangeDetail) {
    super('data-changed', detail);
  }
}

declare global {
  interface GlobalEventHandlersEventMap {
    'data-changed': DataChangedEvent;
  }
}
