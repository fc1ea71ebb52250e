// Only the repeater is defined here, as on a page whose grid arrives later.
import '../../src/define/repeater.ts';
import { captureConsole, expect, mount } from '../support/page.js';

describe('an attribute that a tag will read as an expression', () => {
  for (const markup of [
    '<x-datagrid><x-column value="{{ $item }}"></x-column></x-datagrid>',
    '<x-datagrid filter="{{ $item }}"></x-datagrid>',
    '<x-form-view><x-field name="a" rule="{{ $item }}"></x-field></x-form-view>',
  ]) {
    it(`takes no data before that tag is defined: ${markup}`, async () => {
      const { errors } = captureConsole();
      const list = await mount(`<x-repeater><template>${markup}</template></x-repeater>`, {
        dataSource: ['6 * 7'],
      });
      expect([errors.length, list.items.length]).to.deep.equal([1, 0]);
      expect(errors[0]).to.include('[unsafe-binding]');
    });
  }
});
