import { css } from '@lit/reactive-element';

/** Generated editors and their messages. They load with the code that makes them. */
export const editorStyles = css`
  @layer databound {
    [data-x] {
      .x-editor {
        display: grid;
        grid-template-columns: minmax(0, 1fr);

        label > span {
          display: block;
          font-size: 0.875em;
          font-weight: 600;
        }

        :is(input:not([type='checkbox']), select, textarea) {
          width: 100%;
        }

        > [type='checkbox'] {
          justify-self: start;
        }
      }

      .x-fault {
        display: block;
        margin-top: 0.25em;
        color: var(--_danger);
        font-weight: normal;
        line-height: 1.3;
        white-space: normal;
      }

      .x-editors {
        display: grid;
        gap: 0.6rem;
      }
    }

    .x-grid {
      /* An editor takes the width that its column has, so that opening one moves little. */
      .x-editor {
        contain: inline-size;
        min-width: 5.5em;
        margin: -0.3rem -0.4rem;
        text-align: start;

        &:has([type='checkbox']) {
          min-width: 0;
          margin: 0;
        }

        &:has(
          [type='text']:where(:not([data-number])),
          [type='email'],
          [type='url'],
          [type='tel'],
          select,
          textarea,
          .x-fault
        ) {
          min-width: var(--_text-editor, 9em);
        }

        &:has([type='date']) {
          min-width: 11em;
        }

        &:has([type='datetime-local']) {
          min-width: 16em;
        }
      }

      [data-dense] .x-editor {
        --_text-editor: 7em;
        margin-inline: -0.3rem;
        font-size: 0.875em;
      }

      /* A message makes one cell taller, and the editors beside it must stay in line. */
      > .x-frame > table > tbody > [data-faulty] > * {
        vertical-align: baseline;
      }
    }

    .x-details .x-editor {
      max-width: 30rem;
      margin-block: -0.3rem;
    }
  }
`;
