import { DataboundEvent } from '../../base/events.js';

export interface SelectionDetail {
  selectedIndex: number;
  selectedKey: unknown;
  selectedKeys: unknown[];
}

/** After the selection changes. */
export class SelectedIndexChangedEvent extends DataboundEvent<SelectionDetail> {
  constructor(detail: SelectionDetail) {
    super('selected-index-changed', detail);
  }
}

declare global {
  interface GlobalEventHandlersEventMap {
    'selected-index-changed': SelectedIndexChangedEvent;
  }
}
