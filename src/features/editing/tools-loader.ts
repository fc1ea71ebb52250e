import type { BoundList } from '../../binding/bound-list.js';
import { loadBindCode } from '../../template/bind-code.js';
import { showMissingCode } from '../lazy/missing-code.js';
import { EDIT_BUTTONS } from './edit-keys.js';
import type { EditorTools } from './editor-tools.js';

type ToolsModule = typeof import('./editor-tools.js');

/** Shared by all lists, so that only the first one on a page has to wait. */
let code: ToolsModule | undefined;
let loading: Promise<unknown> | undefined;

function load(): Promise<unknown> {
  loading ??= Promise.all([import('./editor-tools.js'), loadBindCode()]).then(([module]) => (code = module));
  return loading;
}

/** Fetches the code that generates editors, validates and saves, once a list turns out to need it. */
export class ToolsLoader {
  tools?: EditorTools;
  preloaded?: Promise<unknown>;
  #needed?: Promise<unknown>;
  #forControls?: Promise<unknown>;
  readonly #list: BoundList;
  readonly #create: (module: ToolsModule) => EditorTools;

  constructor(list: BoundList, create: (module: ToolsModule) => EditorTools) {
    this.#list = list;
    this.#create = create;
  }

  /** The tools, if their code is here. If not, the list waits for it and then binds again. */
  require(): EditorTools | undefined {
    if (code) this.tools ??= this.#create(code);
    else this.#list.waitFor((this.#needed ??= load().catch((cause) => showMissingCode(this.#list, cause))));
    return this.tools;
  }

  /** Runs an action at once, or when the code has arrived, unless the list has become another by then. */
  use(action: (tools: EditorTools) => void): void {
    if (this.require()) return action(this.tools!);
    const { origin } = this.#list.identity;
    this.#list.waitFor(
      this.#needed!.then(() => code && origin === this.#list.identity.origin && action(this.require()!)),
    );
  }

  preload(): void {
    // A failure is reported when the tools are needed.
    this.preloaded ??= load().then(
      () => this.require(),
      () => {},
    );
  }

  /** Has the code at hand before the first click, where a list has editing buttons or controls in its rows. */
  loadIfOffered(): void {
    const list = this.#list;
    const { header, items, footer, status } = list.regions ?? {};
    const samples = [header, items, footer, status].flatMap((region) => region?.rows[0] ?? []);
    const has = (selector: string): boolean => samples.some((item) => item.find(selector));
    // Controls may need their choices, so their rows are bound again.
    if (has('[bind]')) list.waitFor((this.#forControls ??= load().then(() => this.require())));
    else if (!this.preloaded && has(EDIT_BUTTONS)) this.preload();
  }
}
