// Stands in for Lit's server shim in the bundles, which need only to load in Node, not to render there.
export class HTMLElement {}
export const customElements = undefined;
