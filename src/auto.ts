// The source of dist/auto.js, which defines each tag when it first appears.
import { defineOnSight } from './auto/define-on-sight.js';

if (typeof document !== 'undefined') defineOnSight();

export { configure } from './core/config.js';
