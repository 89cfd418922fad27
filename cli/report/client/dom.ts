// Builds elements. A string child is always a text node.

type Child = Node | string | false | undefined;
type Attributes = Readonly<Record<string, string | number>>;

function fill<Made extends Element>(made: Made, attributes: Attributes, children: Child[]): Made {
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
  for (const child of children) if (child) made.append(child);
  return made;
}

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  return fill(document.createElement(tag), attributes, children);
}

export function shape(tag: string, attributes: Attributes = {}, ...children: Child[]): SVGElement {
  return fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/** Radio buttons that look like tabs. */
export function choice<Key extends string>(
  name: string,
  labels: Readonly<Partial<Record<Key, string>>>,
  chosen: Key,
  choose: (key: Key) => void,
): HTMLElement {
  const buttons = (Object.keys(labels) as Key[]).map((key) => {
    const input = element("input", { type: "radio", name, value: key });
    input.checked = key === chosen;
    input.addEventListener("change", () => choose(key));
    return element("label", {}, input, element("span", {}, labels[key]));
  });
  return element("div", { class: "choice", role: "radiogroup", "aria-label": name }, ...buttons);
}

/** Shows `size` of the entries at a time, with a button for more, so that a long list costs little. */
export function inBatches<Entry>(
  container: HTMLElement,
  entries: readonly Entry[],
  size: number,
  show: (entry: Entry) => HTMLElement,
): HTMLElement {
  const addFrom = (start: number): HTMLElement[] => {
    const batch = entries.slice(start, start + size).map(show);
    container.append(...batch);
    const left = entries.length - start - size;
    if (left <= 0) return batch;
    const label = `Show more (${left.toLocaleString("en-US")} left)`;
    const button = element("button", { type: "button", class: "more" }, label);
    const holder = element("li", {}, button);
    button.addEventListener("click", () => {
      holder.remove();
      addFrom(start + size)[0]
        .querySelector("a")
        ?.focus();
    });
    container.append(holder);
    return batch;
  };
  container.replaceChildren();
  addFrom(0);
  return container;
}
