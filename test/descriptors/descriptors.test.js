import {
  descriptors,
  getAttribute,
  getProperty,
  getTypeDescriptor,
  invokeMethod,
  setProperty,
} from '../../src/data.ts';
import { Repeater } from '../../src/define/repeater.ts';
import { captureConsole, expect, mount, place, record, settle, text } from '../support/page.js';

const typesOf = (instance) =>
  Object.fromEntries(getTypeDescriptor(instance).properties.map(({ name, type }) => [name, type]));
const xml = (source) => new DOMParser().parseFromString(source, 'text/xml').documentElement;
const shown = async (template, dataSource, attributes = '') =>
  text(
    await mount(`<x-repeater ${attributes}><template>${template} </template></x-repeater>`, { dataSource }),
  );

class Line {
  _cache = 1;
  price = 2;
  quantity = 3;
  get total() {
    return this.price * this.quantity;
  }
  discounted(percent) {
    return this.total * (1 - percent / 100);
  }
}

describe('an inferred descriptor', () => {
  it('gives each field of a plain record a type', () => {
    const order = {
      _id: 'a',
      n: 1,
      paid: true,
      day: '2024-02-29',
      at: '2024-02-29T10:00',
      lines: [],
      to: {},
      note: null,
    };
    expect(typesOf(order)).to.deep.equal({
      _id: 'string',
      n: 'number',
      paid: 'boolean',
      day: 'date',
      at: 'datetime',
      lines: 'array',
      to: 'object',
      note: undefined,
    });
  });

  it('takes a day that does not exist for text', () => {
    expect(typesOf({ day: '2023-02-29' })).to.deep.equal({ day: 'string' });
  });

  it("lists a class's fields, getters and methods, but not its private state", () => {
    const { properties, methods } = getTypeDescriptor(new Line());
    expect(properties.map(({ name, readOnly }) => [name, readOnly])).to.deep.equal([
      ['price', false],
      ['quantity', false],
      ['total', true],
    ]);
    expect(methods.map(({ name, parameters }) => [name, parameters.length])).to.deep.equal([
      ['discounted', 1],
    ]);
  });

  it('survives a getter that throws', () => {
    const broken = {
      get total() {
        throw new Error('no');
      },
    };
    expect(typesOf(broken)).to.have.keys('total');
  });

  it('is shared by records of one shape, and differs for another', () => {
    expect(getTypeDescriptor({ a: 1 })).to.equal(getTypeDescriptor({ a: 2 }));
    expect(typesOf({ b: 'x' })).to.deep.equal({ b: 'string' });
  });
});

describe('a declared descriptor', () => {
  class Animal {
    static descriptor = {
      properties: [
        { name: 'name', type: String, attributes: { label: 'Name', required: true } },
        { name: 'legs', type: 'integer', readOnly: true },
      ],
      methods: [{ name: 'greet', parameters: [{ name: 'who' }, { name: 'mark' }] }],
      events: [{ name: 'fed' }],
      attributes: { kingdom: 'animal', sound: '?' },
    };
    legs = 4;
    greet(who, mark) {
      return `${who}${mark}`;
    }
  }
  class Dog extends Animal {
    static descriptor = {
      properties: [{ name: 'name', attributes: { label: 'Called' } }],
      attributes: { sound: 'woof' },
    };
  }

  it('merges along the prototype chain, setting by setting, and the subclass wins', () => {
    const { properties, events } = getTypeDescriptor(new Dog());
    expect(properties[0]).to.deep.include({
      type: 'string',
      attributes: { label: 'Called', required: true },
    });
    expect(events).to.deep.equal([{ name: 'fed' }]);
    expect(['sound', 'kingdom', 'toString'].map((name) => getAttribute(new Dog(), name))).to.deep.equal([
      'woof',
      'animal',
      undefined,
    ]);
    expect(getAttribute(new Animal(), 'sound')).to.equal('?');
  });

  it('is cached', () => {
    expect(getTypeDescriptor(new Dog())).to.equal(descriptors.get(Dog));
  });

  it('can be registered for a class that is in use, and reaches its subclasses', () => {
    class Base {
      size = 1;
    }
    class Derived extends Base {}
    expect(typesOf(new Derived())).to.deep.equal({ size: 'number' });
    descriptors.register(Base, { properties: [{ name: 'size', type: 'integer' }] });
    expect(typesOf(new Derived())).to.deep.equal({ size: 'integer' });
  });

  it('can come from the instance', () => {
    expect(typesOf({ getDescriptor: () => ({ properties: [{ name: 'x', type: Date }] }) })).to.deep.equal({
      x: 'date',
    });
  });

  it('refuses a write to a read-only property', () => {
    const dog = new Dog();
    expect(() => setProperty(dog, 'legs', 3))
      .to.throw('"legs" is read-only')
      .with.property('code', 'read-only');
    expect(dog.legs).to.equal(4);
  });

  it('lets a method take its arguments in order or by name', () => {
    expect(invokeMethod(new Dog(), 'greet', ['Al', '!'])).to.equal('Al!');
    expect(invokeMethod(new Dog(), 'greet', { mark: '?', who: 'Bo' })).to.equal('Bo?');
    expect(() => invokeMethod(new Dog(), 'greet', { whom: 1 })).to.throw('no parameter "whom"');
    expect(() => invokeMethod(new Dog(), 'constructor')).to.throw('no method "constructor"');
  });

  it('can take over reading and writing', async () => {
    class Row {
      static descriptor = {
        getProperty: (row, name) => row.cells['ab'.indexOf(name)],
        setProperty: (row, name, value) => (row.cells['ab'.indexOf(name)] = value),
      };
      cells = [1, 2];
    }
    const row = new Row();
    setProperty(row, 'b', 5);
    expect(row.cells).to.deep.equal([1, 5]);
    expect(await shown('{{ a }}-{{ b }}', [row])).to.equal('1-5');
  });

  it('stores the element when an id is written to an isDomElement property', () => {
    class Tip {
      static descriptor = { properties: [{ name: 'target', isDomElement: true }] };
    }
    const [tip, target] = [new Tip(), place('<p id="tip-target"></p>').firstChild];
    setProperty(tip, 'target', 'tip-target');
    expect(tip.target).to.equal(target);
  });
});

describe('record-type', () => {
  it('applies a named descriptor to plain records, for names, sorting and totals', async () => {
    descriptors.register('Priced', {
      getProperty: (line, name) => (name === 'total' ? line.price * line.n : undefined),
    });
    const lines = [
      { price: 5, n: 3 },
      { price: 7, n: 1 },
    ];
    expect(
      await shown(`{{ total }}/{{ sum($items, 'total') }}`, lines, 'record-type="Priced" sort="total"'),
    ).to.equal('7/22 15/22');
    expect(
      await shown(`{{ sum($group.items, 'total') }}`, lines, 'record-type="Priced" group-by="n"'),
    ).to.equal('7 15');
  });

  it('names an unknown type, and recovers once it is registered', async () => {
    captureConsole();
    const errors = record(document, 'data-error');
    const repeater = await mount('<x-repeater record-type="Late"><template>{{ a }}</template></x-repeater>', {
      dataSource: [{ a: 1 }],
    });
    expect(errors[0].detail.error.message).to.include("descriptors.register('Late'");
    descriptors.register('Late', {});
    await settle();
    expect(text(repeater)).to.equal('1');
  });
});

describe('getProperty() and setProperty()', () => {
  it('follow a dotted key, and make what is missing on the way', () => {
    const order = { lines: [{ sku: 'a' }] };
    expect(getProperty(order, 'lines', '0.sku')).to.equal('a');
    expect(getProperty(order, 'lines', 0)).to.equal(order.lines[0]);
    expect(getProperty(order, 'ship', 'to.city')).to.equal(undefined);
    setProperty(order, 'ship', 'Oslo', 'to.city');
    expect(order.ship).to.deep.equal({ to: { city: 'Oslo' } });
  });

  it('prefer a field that has dots in its name', () => {
    const row = { 'a.b': 1, a: { b: 2 } };
    setProperty(row, 'a.b', getProperty(row, 'a.b') + 10);
    expect(row).to.deep.equal({ 'a.b': 11, a: { b: 2 } });
  });

  it("keep the record's own spelling of a name", () => {
    const row = { 'Unit Price': 1 };
    setProperty(row, 'unitPrice', getProperty(row, 'unit_price') + 1);
    expect(row).to.deep.equal({ 'Unit Price': 2 });
  });

  it('use get_x() and set_x() pairs', () => {
    class Legacy {
      _name = 'a';
      get_name() {
        return this._name;
      }
      set_name(name) {
        this._name = name;
      }
      get_id() {
        return 7;
      }
    }
    class Declared extends Legacy {
      static descriptor = { properties: [{ name: 'id' }] };
    }
    const legacy = new Legacy();
    setProperty(legacy, 'name', 'b');
    expect([getProperty(legacy, 'name'), getProperty(legacy, 'id')]).to.deep.equal(['b', 7]);
    expect(() => setProperty(legacy, 'id', 1)).to.throw('read-only');
    expect(() => setProperty(new Declared(), 'id', 1)).to.throw('read-only');
  });

  it('throw for a getter, a frozen record and a primitive', () => {
    expect(() => setProperty(new Line(), 'total', 1)).to.throw('read-only');
    expect(() => setProperty(Object.freeze({}), 'a', 1)).to.throw('read-only');
    expect(() => setProperty(5, 'value', 1)).to.throw('read-only');
  });

  it('work on a Map, FormData and an XML element', () => {
    const form = new FormData();
    form.set('name', 'a');
    for (const instance of [
      new Map([['name', 'a']]),
      form,
      xml('<p name="a"/>'),
      xml('<p><name>a</name></p>'),
    ]) {
      setProperty(instance, 'name', `${getProperty(instance, 'name')}b`);
      expect(getProperty(instance, 'name')).to.equal('ab');
      expect(typesOf(instance)).to.deep.equal({ name: 'string' });
    }
    setProperty(form, 'tags', ['x', 'y']);
    expect(getProperty(form, 'tags')).to.deep.equal(['x', 'y']);
  });

  it("work on this package's own elements", () => {
    const repeater = new Repeater();
    setProperty(repeater, 'pageSize', 5);
    expect(repeater.pageSize).to.equal(5);
    expect(typesOf(repeater)).to.include({ pageSize: 'number' });
    expect(() => setProperty(repeater, 'pageCount', 2)).to.throw('read-only');
  });

  for (const path of ['__proto__.polluted', 'constructor.prototype.polluted', 'toString.polluted']) {
    it(`never reach a prototype through ${path}`, () => {
      for (const instance of [{}, new Line()]) {
        setProperty(instance, path, true);
        expect(getProperty(instance, path)).to.equal(true);
      }
      expect([{}.polluted, new Line().polluted, Object.prototype.toString.polluted]).to.deep.equal([
        undefined,
        undefined,
        undefined,
      ]);
    });
  }
});

describe('a list', () => {
  it('reads class instances, Maps, XML and bare objects alike', async () => {
    const records = [
      new Line(),
      new Map([['total', 7]]),
      xml('<line total="8"/>'),
      Object.assign(Object.create(null), { total: 9 }),
    ];
    expect(await shown('{{ total }}', records)).to.equal('6 7 8 9');
  });

  it("calls a record's methods", async () => {
    expect(await shown('{{ discounted(50) }} {{ $item.discounted(0) }}', [new Line()])).to.equal('3 6');
  });

  it('gives a primitive the field "value"', async () => {
    expect(await shown('{{ value }}', [3, 1, 2], 'sort="value"')).to.equal('1 2 3');
  });
});
