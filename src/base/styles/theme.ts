import { css } from '@lit/reactive-element';
import type { Styles } from './adopt.js';
import { outlastResets } from './resets.js';

/**
 * Colours are mixed from the text colour, so they suit any page. `--_` properties are private.
 */
const look = css`
  @layer databound {
    [data-x] {
      --_accent: var(--x-accent, light-dark(#3548d4, #a3b1ff));
      --_on-accent: var(--x-on-accent, light-dark(#fff, #11131a));
      --_danger: var(--x-danger, light-dark(#b3261e, #ffaaa3));
      --_surface: var(--x-surface, Canvas);
      --_muted: var(--x-muted, color-mix(in srgb, currentColor 74%, transparent));
      --_line: var(--x-border, color-mix(in srgb, currentColor 16%, transparent));
      --_tint: var(--x-tint, color-mix(in srgb, currentColor 4%, transparent));
      --_selected: var(--x-selected, color-mix(in srgb, var(--_accent) 13%, var(--_surface)));
      --_radius: var(--x-radius, 0.5rem);
      --_gap: var(--x-gap, 0.75rem);
      --_padding: var(--x-padding, 0.55rem 0.85rem);
      accent-color: var(--_accent);

      &:not([hidden]) {
        display: block;
      }

      /* A page with any CSS of its own keeps its font and its spacing. */
      head:not(:has(> style, > [rel~='stylesheet'])) + :not(:has(> style)) & {
        font-family: system-ui, sans-serif;
        line-height: 1.5;

        + [data-x] {
          margin-top: 1em;
        }
      }

      :focus-visible {
        outline: 2px solid var(--_accent);
        outline-offset: -2px;
      }

      a:any-link {
        color: var(--_accent);
      }

      /* Selectors that each end in a tag or a class, which the browser need not try on every cell. */
      button:where(:not([class])),
      select:where(:not([class])),
      textarea:where(:not([class])),
      input:where(:not([class], [type='checkbox'], [type='radio'], [type='range'])),
      :where(.x-button) {
        box-sizing: border-box;
        max-width: 100%;
        padding: 0.25em 0.65em;
        border: 1px solid color-mix(in srgb, currentColor 30%, transparent);
        border-radius: calc(var(--_radius) * 0.75);
        background-color: var(--_surface);
        color: inherit;
        font: inherit;

        button&,
        a& {
          cursor: pointer;
          text-decoration: none;
          white-space: nowrap;
        }

        &:where(button):hover,
        &:where(a):hover {
          background: var(--_selected);
        }

        &[data-command='update' i],
        &[data-command='insert' i],
        &[type='submit'],
        &[aria-current] {
          border-color: transparent;
          background: var(--_accent);
          color: var(--_on-accent);
        }

        &:focus-visible {
          outline-offset: 1px;
        }

        &:disabled,
        &[aria-disabled='true'] {
          opacity: 0.5;
          pointer-events: none;
        }

        &[aria-invalid='true'] {
          border-color: var(--_danger);
        }
      }

      .x-hidden {
        position: absolute;
        width: 1px;
        height: 1px;
        overflow: hidden;
        clip-path: inset(50%);
        white-space: nowrap;
      }
    }
  }
`;

/** What every element with a look shares. */
export const theme: Styles = Object.assign(look, { isTheme: true as const, onUse: outlastResets });
