// The mirror keeps a real, labelled, transparent element over each control that the canvas shows, for screen readers
// and the keyboard. input/pointer.js handles pointer events on them, and input/actions.js all other ways of using them.
import { element } from "./environment.js";

/** @typedef {import("../bridge/contract.js").Control} Control */

/** @type {Record<Control["role"], string>} */
const TAGS = {
  button: "button",
  toggle: "button",
  tab: "button",
  select: "select",
  slider: "input",
  field: "input",
  editor: "textarea",
  picture: "div",
  text: "p",
  dialog: "div",
};

const PLAIN_TYPING = { autocomplete: "off", autocapitalize: "off", autocorrect: "off", spellcheck: "false" };

/** @type {Partial<Record<Control["role"], Record<string, string>>>} */
const FIXED_ATTRIBUTES = {
  tab: { role: "tab" },
  slider: { type: "range" },
  field: PLAIN_TYPING,
  editor: { wrap: "off", "aria-describedby": "editor-help", ...PLAIN_TYPING },
  picture: { role: "img", tabindex: "0" },
  dialog: { role: "dialog", "aria-modal": "true", tabindex: "-1" },
};

/**
 * @param {Element} node
 * @param {string} name
 * @param {string | false} value false or empty for none
 */
function setAttribute(node, name, value) {
  if (!value) node.removeAttribute(name);
  else if (node.getAttribute(name) !== value) node.setAttribute(name, value);
}

/**
 * @param {HTMLSelectElement} node
 * @param {string[]} choices
 */
function setChoices(node, choices) {
  if (node.length === choices.length && choices.every((choice, at) => node.options[at].value === choice)) return;
  node.replaceChildren(...choices.map((choice) => new Option(choice, choice)));
}

/**
 * @param {HTMLElement} node
 * @param {Control} control
 */
function describe(node, control) {
  const { role, label, value } = control;
  const inFull = label && value && label !== value ? `${label}: ${value}` : label || value;
  if (role === "text") {
    if (node.textContent !== inFull) node.textContent = inFull;
    return;
  }
  setAttribute(node, "aria-label", role === "picture" ? inFull : label);
  // A really disabled element would drop the focus, as when Step reaches the end.
  setAttribute(node, "aria-disabled", !control.enabled && role !== "editor" && "true");
  if (node instanceof HTMLButtonElement) setAttribute(node, "tabindex", !control.tabStop && "-1");
  if (role === "toggle") setAttribute(node, "aria-pressed", String(value === "1"));
  if (role === "tab") setAttribute(node, "aria-selected", String(value === "1"));
  if (role === "slider") {
    setAttribute(node, "max", String(control.maximum));
    setAttribute(node, "aria-valuetext", control.valueText);
  }
  if (node instanceof HTMLSelectElement) setChoices(node, control.choices);
  const input = /** @type {HTMLInputElement} */ (node);
  const holdsValue = role === "select" || role === "slider" || role === "field";
  if (holdsValue && input.value !== value && !node.dataset.composing) input.value = value;
}

/**
 * Gives `parent` these children in this order. The one that holds the focus is never moved, which would drop it.
 * @param {Element} parent
 * @param {Element[]} children
 */
function arrange(parent, children) {
  for (const child of [...parent.children]) if (!children.includes(child)) child.remove();
  children.forEach((child, index) => {
    if (child.parentNode === parent && child.contains(document.activeElement)) {
      while (parent.children[index] !== child) child.after(parent.children[index]);
    } else if (parent.children[index] !== child) {
      parent.insertBefore(child, parent.children[index] ?? null);
    }
  });
}

export class Mirror {
  /** The dialog in front, if any. @type {HTMLElement | undefined} */
  dialog;
  /** It is kept in layouts that have no editor, so that its listeners are kept too. */
  editor = document.createElement("textarea");

  #root = element("controls");
  /** @type {Control[]} */
  #controls = [];
  /** By role and id. @type {Map<string, HTMLElement>} */
  #nodes = new Map();
  /** @type {WeakMap<EventTarget, Control>} */
  #shown = new WeakMap();

  /** @param {EventTarget | null | undefined} node */
  controlOf(node) {
    return node ? this.#shown.get(node) : undefined;
  }

  /**
   * @param {Control["role"]} role
   * @param {import("../bridge/contract.js").Point} point
   */
  nodeAt(role, { x, y }) {
    return [...this.#nodes.values()].reverse().find((node) => {
      const c = this.#shown.get(node);
      return c?.role === role && x >= c.left && x <= c.left + c.width && y >= c.top && y <= c.top + c.height;
    });
  }

  /** Undoes a change to an element that its control did not follow. @param {HTMLElement} node */
  restore(node) {
    const control = this.#shown.get(node);
    if (control) describe(node, control);
  }

  /** @param {(Control | undefined)[]} changes */
  update(changes) {
    this.#controls = changes.map((control, index) => control ?? this.#controls[index]);
    const previous = this.#nodes;
    this.#nodes = new Map();
    /** @type {(key: string, make: () => HTMLElement) => HTMLElement} */
    const nodeFor = (key, make) => {
      while (this.#nodes.has(key)) key += "+";
      const node = previous.get(key) ?? make();
      this.#nodes.set(key, node);
      return node;
    };

    /** @type {HTMLElement[]} */
    const outermost = [];
    /** @type {Map<Element, HTMLElement[]>} */
    const childrenOf = new Map([[this.#root, outermost]]);
    let siblings = outermost;
    /** @type {HTMLElement[] | undefined} */
    let tabs;
    this.dialog = undefined;
    for (const control of this.#controls) {
      const node = nodeFor(`${control.role} ${control.id}`, () => this.#make(control));
      this.#show(node, control);
      if (control.role !== "tab") tabs = undefined;
      if (control.role === "dialog") {
        outermost.push((this.dialog = node));
        childrenOf.set(node, (siblings = []));
      } else if (control.role === "tab" && !tabs) {
        const list = nodeFor("tablist", () => document.createElement("div"));
        setAttribute(list, "role", "tablist");
        siblings.push(list);
        childrenOf.set(list, (tabs = [node]));
      } else {
        (tabs ?? siblings).push(node);
      }
    }
    for (const [parent, children] of childrenOf) arrange(parent, children);
    for (const node of this.#nodes.values()) {
      node.toggleAttribute("inert", this.dialog !== undefined && !this.dialog.contains(node));
    }
  }

  /** @param {Control} control */
  #make({ id, role, value }) {
    const tag = role === "field" && value.includes("\n") ? "textarea" : TAGS[role];
    const node = role === "editor" ? this.editor : document.createElement(tag);
    node.dataset.control = id;
    node.className = role;
    for (const [name, value] of Object.entries(FIXED_ATTRIBUTES[role] ?? {})) node.setAttribute(name, value);
    return node;
  }

  /**
   * @param {HTMLElement} node
   * @param {Control} control
   */
  #show(node, control) {
    const before = this.#shown.get(node);
    if (before === control) return;
    this.#shown.set(node, control);
    describe(node, control);
    for (const side of /** @type {const} */ (["left", "top", "width", "height"])) {
      if (before?.[side] !== control[side]) node.style[side] = `${control[side]}px`;
    }
  }
}
