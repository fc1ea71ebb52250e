import { DataboundError } from '../../core/errors.js';
import { MAX_NESTING } from '../../core/limits.js';
import { isObject } from '../../core/values.js';
import { keyReader, toRecords } from '../../descriptors/records.js';
import type { Evaluator, List, Scope } from '../../expression/scope.js';
import { checkRowCount } from '../row-limit.js';
import { insertRange, removeRange } from '../ranges.js';
import { reconcile, type Row } from '../reconcile.js';
import { RowPool } from '../row-pool.js';
import { UNSET, type Part, type Template, type TemplateInstance } from '../template.js';

/** One of `if`, `else if` and `else`. The template is a function so that it can be its own ancestor. */
export interface Branch {
  test?: Evaluator;
  template: (scope: Scope) => Template;
}

type Shown = { branch: Branch; instance: TemplateInstance } | undefined;

let depth = 0;

export function tooDeep(): DataboundError {
  return new DataboundError(
    'too-deep',
    `templates nest past the limit of ${MAX_NESTING}. Look for a record that contains itself, or a use with no if.`,
  );
}

/** Seeing one record this often among its own ancestors means a cycle. */
const MOST_REPEATS = 5;

/** How many items lie around a scope. A cycle that branches would fill the page before it got deep. */
export function depthOf(scope: Scope | undefined): number {
  let levels = 0;
  let repeats = 0;
  for (let outer = scope; outer; outer = outer.outer) {
    levels++;
    if (isObject(outer.dataItem) && outer.dataItem === scope?.dataItem) repeats++;
  }
  return repeats > MOST_REPEATS ? Infinity : levels;
}

/** Shows the first branch whose test passes. */
export function branchPart(branches: readonly Branch[]): Part<Comment, Shown> {
  return (anchor, scope, state, rebind) => {
    const shown = state === UNSET ? undefined : state;
    const branch = branches.find(({ test }) => !test || test(scope));
    if (shown && shown.branch === branch) {
      shown.instance.update(scope, rebind);
      return shown;
    }
    const next = branch && { branch, instance: branch.template(scope).instantiate(scope) };
    if (shown) removeRange(shown.instance);
    if (next) insertRange(next.instance, anchor);
    return next;
  };
}

/** Counts how deeply `use` has recursed. Past the limit the whole tree stops, not only one twig. */
export function limitRecursion(template: Template): Template {
  return {
    uses: template.uses,
    instantiate(scope) {
      const outerDepth = depth;
      // An update may start far down the tree.
      depth = Math.max(depth + 1, depthOf(scope));
      try {
        if (depth > MAX_NESTING) {
          depth = Infinity;
          throw tooDeep();
        }
        return template.instantiate(scope);
      } finally {
        if (depth < Infinity || !outerDepth) depth = outerDepth;
      }
    },
  };
}

/** A row of `<template each>`. */
export class LoopRow implements Scope, Row {
  dataItem: unknown;
  index = 0;
  key: unknown;
  position = -1;
  instance!: TemplateInstance;

  /** @param path Where the loop's list lies in the outer item, for `bind`. */
  constructor(
    public list: List,
    readonly outer: Scope,
    readonly path: string | undefined,
  ) {}

  get first(): ChildNode {
    return this.instance.first;
  }

  get last(): ChildNode {
    return this.instance.last;
  }
}

export interface Loop {
  list: Evaluator;
  path?: string;
  keyField: string | null;
  template: (scope: Scope) => Template;
}

/** `<template each>`. */
export function loopPart(loop: Loop): Part<Comment, { pool: RowPool<LoopRow>; rows: LoopRow[] }> {
  const keyOf = keyReader(loop.keyField);
  return (anchor, scope, state, rebind) => {
    const { pool, rows: before } = state === UNSET ? { pool: new RowPool<LoopRow>(), rows: [] } : state;
    const { environment } = scope.list;
    // An empty cell, or `isOpen && lines`, is no list rather than a wrong one.
    const records = toRecords(loop.list(scope) || null) ?? [];
    checkRowCount(records.length);
    const list: List = { environment, records, items: records, count: records.length };
    const create = (): LoopRow => new LoopRow(list, scope, loop.path);

    pool.begin();
    const rows = Array.from(records, (record, index) => {
      const key = keyOf(record);
      const row = Object.assign(pool.take(key, record, create), { dataItem: record, index, key, list });
      if (row.instance) row.instance.update(row, rebind);
      else row.instance = loop.template(row).instantiate(row);
      return row;
    });
    pool.end(loop.keyField, environment);
    reconcile(before, rows, anchor);
    return { pool, rows };
  };
}
