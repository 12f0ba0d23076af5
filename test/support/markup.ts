import { parseXml, XmlElement } from '@rgrove/parse-xml';
import { prerender } from 'react-dom/static';

// The page as React writes it on a server: all its words and controls, but no layout, no effects and no state of components.

let handlers = [];

/** Wraps React's `jsx`, so that an element in the markup leads back to its handlers. */
export const keepingHandlers =
  (jsx) =>
  (type, props, ...rest) =>
    typeof type === 'string' && (props.onClick || props.onChange)
      ? jsx(type, { ...props, 'data-handlers': handlers.push(props) - 1 }, ...rest)
      : jsx(type, props, ...rest);

export async function rendered(element) {
  handlers = [];
  const errors = [];
  const { prelude } = await prerender(element, {
    progressiveChunkSize: Infinity,
    onError: (own) => void errors.push(own),
  });
  if (errors.length > 0) throw errors[0];
  // React adds a script for forms, which is no XML.
  const html = (await new Response(prelude).text()).replace(/<script>addEventListener[^]*?<\/script>/, '');
  return new Part(parseXml(`<body>${html}</body>`).root, handlers);
}

const inside = (element) =>
  element.children.flatMap((child) => (child instanceof XmlElement ? [child, ...inside(child)] : []));

class Part {
  #element;
  #handlers;

  constructor(element, known) {
    [this.#element, this.#handlers] = [element, known];
    this.attributes = element.attributes;
  }

  get text() {
    return this.#element.text.replace(/\s+/g, ' ').trim();
  }

  get name() {
    return this.attributes['aria-label'] ?? this.text;
  }

  #where(isWanted) {
    return inside(this.#element)
      .filter(isWanted)
      .map((element) => new Part(element, this.#handlers));
  }

  /** By its tag, its `.class` or its `[attribute]`. */
  all(selector) {
    return this.#where(
      ({ name, attributes }) =>
        name === selector ||
        attributes.class?.split(' ').some((own) => `.${own}` === selector) ||
        Object.keys(attributes).some((own) => `[${own}]` === selector),
    );
  }

  texts(selector) {
    return this.all(selector).map(({ text }) => text);
  }

  /** By its label for screen readers. */
  part(label) {
    return this.#where(({ attributes }) => attributes['aria-label'] === label)[0];
  }

  button(name) {
    return this.all('button').find((button) =>
      name instanceof RegExp ? name.test(button.name) : button.name === name,
    );
  }

  /** The field that has this label, or that lies in it. */
  field(label) {
    return (
      this.part(label) ??
      this.all('label')
        .find(({ text }) => text.includes(label))
        ?.all('[data-handlers]')[0]
    );
  }

  handle(name, event) {
    if ('disabled' in this.attributes) throw new Error(`“${this.name}” is disabled`);
    return this.#handlers[this.attributes['data-handlers']][name](event);
  }
}
