import type { Evaluator } from '../../expression/scope.js';
import { CompiledTemplate } from '../../template/block.js';
import type { TemplateBuilder } from '../../template/builder.js';
import { branchPart } from '../../template/parts/structure.js';
import { textPart } from '../../template/parts/text.js';
import type { Template } from '../../template/template.js';

export const boundText = (builder: TemplateBuilder, evaluate: Evaluator): Text =>
  builder.addAnchor(new Text(), textPart(evaluate));

/** Makes another template part of the one being built, so that a row is still one clone. */
export function embed(builder: TemplateBuilder, template: Template): Node {
  builder.uses |= template.uses;
  if (!(template instanceof CompiledTemplate))
    return builder.addAnchor(new Comment(), branchPart([{ template: () => template }]));
  const copy = template.prepared.cloneNode(true);
  for (const { part, path } of template.parts)
    builder.add(
      path.reduce<Node>((node, index) => node.childNodes[index]!, copy),
      part,
    );
  return copy;
}
