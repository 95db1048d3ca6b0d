// Building the page. Nothing here or elsewhere parses HTML, which is why names stay text.

/** Make an element: h("button.primary", { onclick, "aria-label": "…" }, "child", …). */
export function h(selector, properties = {}, ...children) {
  const [tag, ...classes] = selector.split(".");
  const element = document.createElement(tag);
  element.classList.add(...classes);
  element.append(...children);
  return set(element, properties);
}

/** Set properties; names with a dash, `role` and `tabIndex` are attributes. What is already right isn't touched. */
export function set(element, properties) {
  for (const [name, value] of Object.entries(properties)) {
    if (name === "style") Object.assign(element.style, value);
    else if (!name.includes("-") && name !== "role" && name !== "tabIndex") {
      if (element[name] !== value) element[name] = value;
    } else if (value === undefined) element.removeAttribute(name);
    else if (element.getAttribute(name) !== String(value)) element.setAttribute(name, value);
  }
  return element;
}

export function icon(name) {
  const element = h("ha-icon", { "aria-hidden": true });
  element.setAttribute("icon", `mdi:${name}`);
  return element;
}

export const iconButton = (name, label, onclick) =>
  h("button.icon", { type: "button", title: label, "aria-label": label, onclick }, icon(name));

/** Give `parent` one child for each item, by `item.key`. Children are kept, and so is their focus. */
export function showList(parent, items, make, update) {
  const former = new Map([...parent.children].map((child) => [child.item.key, child]));
  const children = items.map((item) => {
    const child = former.get(item.key) ?? make(item);
    former.delete(item.key);
    child.item = item;
    return child;
  });
  for (const child of former.values()) child.remove();
  let next = parent.firstElementChild;
  for (const child of children) {
    if (child === next) next = next.nextElementSibling;
    else parent.insertBefore(child, next);
    update(child, child.item);
  }
}

/** Make the buttons that `find` returns one stop for Tab, with the arrow keys moving among them. */
export function arrowKeys(parent, find) {
  const settle = (preferred) => {
    const buttons = find();
    const stop =
      buttons.find((button) => button === preferred) ??
      buttons.find((button) => button.matches(":focus")) ??
      buttons.find((button) => button.ariaPressed === "true") ??
      buttons[0];
    for (const button of buttons) set(button, { tabIndex: button === stop ? 0 : -1 });
  };
  parent.addEventListener("focusin", ({ target }) => settle(target));
  parent.addEventListener("keydown", (event) => {
    const buttons = find();
    const at = buttons.indexOf(event.target);
    if (at < 0 || event.altKey || event.ctrlKey || event.metaKey) return;
    const forwards = getComputedStyle(parent).direction === "rtl" ? -1 : 1;
    const choose = {
      ArrowLeft: () => buttons[at - forwards],
      ArrowRight: () => buttons[at + forwards],
      ArrowUp: () => nearestInNextRow(buttons, event.target, -1),
      ArrowDown: () => nearestInNextRow(buttons, event.target, 1),
      Home: () => buttons[0],
      End: () => buttons.at(-1),
    }[event.key];
    if (!choose) return;
    event.preventDefault();
    choose()?.focus();
  });
  return settle;
}

function nearestInNextRow(buttons, from, direction) {
  const start = from.getBoundingClientRect();
  const distance = (button) => {
    const box = button.getBoundingClientRect();
    const down = (box.top - start.top) * direction;
    return down > 1 ? down * 1000 + Math.abs(box.left - start.left) : Infinity;
  };
  const [[least, nearest]] = buttons
    .map((button) => [distance(button), button])
    .sort(([a], [b]) => a - b || 0);
  return least < Infinity ? nearest : undefined;
}

export const cssColour = (rgb) => `rgb(${rgb.join(" ")})`;

export function openLight(element, entityId) {
  element.dispatchEvent(
    new CustomEvent("hass-more-info", { detail: { entityId }, bubbles: true, composed: true }),
  );
}
