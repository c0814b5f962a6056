import { GraphCollector } from '../read/collector.js';
import type { FileParts } from '../read/naming.js';
import type { ReadOptions } from '../read/options.js';
import { unexpected } from '../read/problems.js';
import type { Text } from '../read/text.js';
import { type Declared, type Element, typedValue, walkXml } from '../read/xml.js';

function declaredBy({ attributes }: Element): Declared {
  return { name: attributes.title ?? attributes.id ?? '', type: attributes.type };
}

const describesEdges = (attribute: Element): boolean => attribute.parent?.attributes.class === 'edge';

/** Nested nodes are flattened, and time is ignored: of several values of an attribute, the last holds. */
export async function readGexf(text: Text, options: ReadOptions): Promise<FileParts> {
  const graph = new GraphCollector(text, options);
  const nodeKeys = new Map<string | undefined, Declared>();
  const edgeKeys = new Map<string | undefined, Declared>();
  const openNodes: number[] = [];
  let directed: boolean | undefined;
  let fields = new Map<string, string | undefined>();
  const open = (element: Element): void => {
    const { name, attributes, line, parent } = element;
    const node = openNodes.at(-1);
    if (name === 'graph') {
      directed = attributes.defaultedgetype === 'directed';
      if (attributes.mode === 'dynamic') text.notes.push('Ignored the times of nodes, edges and attributes.');
    } else if (name === 'attribute') {
      (describesEdges(element) ? edgeKeys : nodeKeys).set(attributes.id, declaredBy(element));
    } else if (name === 'node') {
      const added = graph.addNode(line, attributes.id);
      openNodes.push(added);
      if (attributes.label !== undefined) graph.setAttribute(added, 'label', attributes.label);
    } else if (name === 'edge') {
      fields = new Map(attributes.weight === undefined ? [] : [['weight', attributes.weight]]);
    } else if (name === 'attvalue') {
      const id = attributes.for ?? attributes.id;
      const key = nodeKeys.get(id) ?? { name: id ?? '' };
      if (parent?.parent?.name === 'edge') fields.set(edgeKeys.get(id)?.name ?? id ?? '', attributes.value);
      else if (node !== undefined)
        graph.setAttribute(node, key.name, typedValue(line, key, attributes.value ?? ''));
    }
  };
  const close = ({ name, attributes, line, parent, content }: Element): void => {
    if (name === 'node') openNodes.pop();
    if (name === 'default' && parent?.name === 'attribute' && !describesEdges(parent)) {
      const key = declaredBy(parent);
      graph.defaults.set(key.name, typedValue(line, key, content));
    }
    if (name !== 'edge') return;
    const own = attributes.type === undefined ? undefined : attributes.type === 'directed';
    graph.addEdge(line, attributes.source, attributes.target, fields, own);
  };
  await walkXml(text, 'gexf', open, close);
  if (directed === undefined) throw unexpected(1, 'a <graph>', undefined);
  return graph.finish(directed, ['label', 'name']);
}
