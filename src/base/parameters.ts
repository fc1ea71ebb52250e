import type { ReactiveController, ReactiveElement } from 'lit';
import { latestResult, type Fields } from '../core/values.js';
import { OPTIONAL_NAMES } from '../data/url-template.js';
import type { DeclarationsController } from './declarations.js';
import { ReferencesController } from './references.js';

/** Sent to a control that the address has filled. `change` would set off the page's own listeners. */
export const CONTROL_FILLED = 'x-control-filled';

/** After any of these, a control may have a new value. */
const CONTROL_EVENTS = [
  'input',
  'change',
  'selected-index-changed',
  'data-bound',
  'search-complete',
  CONTROL_FILLED,
];

/** What is read of an `<x-parameter>`. */
export interface ParameterDeclaration extends Element {
  readonly name: string;
  readonly optional: boolean;
  readonly controlElement: Element | undefined;
  read(): unknown;
}

/** Reads an element's `<x-parameter>` children, and says when one of their values changes. */
export class ParametersController implements ReactiveController {
  #listening?: AbortController;
  readonly #references: ReferencesController;
  readonly #latest = latestResult<Fields>();
  readonly #declarations: DeclarationsController;
  readonly #onChange: () => void;

  constructor(host: ReactiveElement, declarations: DeclarationsController, onChange: () => void) {
    this.#declarations = declarations;
    this.#onChange = onChange;
    this.#references = new ReferencesController(host, onChange);
    host.addController(this);
  }

  hostDisconnected(): void {
    this.#listening?.abort();
  }

  /** The values by name. It is the same object until one of them changes. */
  read(): Fields {
    const parameters = this.#declarations.all<ParameterDeclaration>('x-parameter');
    this.#listening?.abort();
    const values = this.#valuesOf(parameters);
    this.#references.follow(...parameters.map(({ controlElement }) => controlElement));
    if (parameters.length) this.#listen(parameters, values);
    return values;
  }

  #valuesOf(parameters: ParameterDeclaration[]): Fields {
    const entries = parameters.map((parameter) => [parameter.name, parameter.read()] as const);
    const optional = parameters.flatMap((parameter) => (parameter.optional ? parameter.name : []));
    return this.#latest([...entries.flat(2), optional.join()], () => ({
      ...Object.fromEntries(entries),
      ...(optional.length && { [OPTIONAL_NAMES]: optional }),
    }));
  }

  #listen(parameters: ParameterDeclaration[], values: Fields): void {
    const options = (this.#listening = new AbortController());
    const check = (): void => {
      if (!options.signal.aborted && this.#valuesOf(parameters) !== values) this.#onChange();
    };
    // After Back, the browser gives the controls their values again, with no event of theirs.
    for (const type of ['popstate', 'pageshow']) addEventListener(type, check, options);
    // A select gets a value with no event when its options arrive.
    const observer = new MutationObserver(check);
    options.signal.addEventListener('abort', () => observer.disconnect());
    for (const { controlElement: control } of parameters) {
      if (!control) continue;
      for (const type of CONTROL_EVENTS) control.addEventListener(type, check, options);
      if (!control.localName.includes('-')) observer.observe(control, { childList: true, subtree: true });
      // A form resets its controls after the event.
      control.closest('form')?.addEventListener('reset', () => setTimeout(check), options);
      if (!control.matches(':defined')) void customElements.whenDefined(control.localName).then(check);
    }
  }
}
