/* exported textNodesIn, textsIn, textIn, pageText, labelOf */

// What a page says, through shadow roots, slots and same-origin frames. No other script reads that by itself.

/** On one line, with single spaces. */
function oneLine(/** @type {string} */ text) {
  return text.replace(/\s+/g, " ").trim();
}

/**
 * The text nodes and line breaks in a box, in the order in which they are read. What is switched off is left out,
 * and so is what a user has typed.
 * @param {Element} box
 * @param {string} [skipped] a selector for further parts to leave out
 */
function textNodesIn(box, skipped) {
  /** @type {{ node: Node, parent: Element }[]} */
  const found = [];
  /** @type {(parent: Element, shows: boolean) => void} */
  const visit = (parent, shows) => {
    for (const node of drawnNodesOf(parent)) {
      const inner = /** @type {Element} */ (node);
      if (node.nodeType === Node.TEXT_NODE || inner.localName === "br") {
        if (shows) found.push({ node, parent });
      } else if (node.nodeType === Node.ELEMENT_NODE) {
        if (inner.matches("select,textarea") || (skipped && inner.matches(skipped))) continue;
        if (isRendered(inner)) {
          visit(inner, true);
          continue;
        }
        // One that has no box of its own, or is invisible, may still have parts that show.
        const { display, visibility } = getComputedStyle(inner);
        const wraps = display === "contents";
        if (wraps || (display !== "none" && visibility !== "visible"))
          visit(inner, wraps && shows && visibility === "visible");
      }
    }
  };
  visit(box, true);
  return found;
}

/**
 * The text that an element holds itself, without that of its parts.
 * @param {Element} element
 * @param {string} gap what stands for a part
 */
function textOwnedBy(element, gap) {
  const pieces = drawnNodesOf(element).map((node) =>
    node.nodeType === Node.TEXT_NODE ? node.nodeValue : gap,
  );
  return element.localName === "textarea" ? "" : oneLine(pieces.join(""));
}

/** The elements in a box that can be seen and hold text of their own, each with that text. */
function textsIn(/** @type {Element} */ box) {
  const holders = textNodesIn(box)
    .filter(({ node }) => node.nodeValue?.trim())
    .map(({ parent }) => parent);
  // A slot has no box, so its text is seen where its parent is.
  const isSeen = sightFinder();
  return [...new Set(holders)]
    .filter((element) => isSeen(element.localName === "slot" ? (parentOf(element) ?? element) : element))
    .map((element) => ({ element, text: textOwnedBy(element, " ") }));
}

/** All the text that a box shows, with a line for each block. That of shadow roots and frames comes last. */
function textIn(/** @type {Element} */ box) {
  const inner = knownRoots()
    .slice(1)
    .flatMap((root) => ("body" in root ? (root.body ?? []) : childrenOf(root)))
    .filter((part) => part !== box && encloses(box, part));
  // Of what is not displayed, innerText gives all the text.
  const isDisplayed = (/** @type {Element} */ part) =>
    part.checkVisibility({ opacityProperty: true }) || getComputedStyle(part).display === "contents";
  return [box, ...inner]
    .filter(isDisplayed)
    .map((part) => /** @type {HTMLElement} */ (part).innerText ?? "")
    .join("\n")
    .trim();
}

function pageText() {
  return textIn(document.body ?? document.documentElement);
}

/** What a person would call an element. Never a field's value, which may be a secret. */
function labelOf(/** @type {Element} */ element) {
  const field = /** @type {HTMLInputElement} */ (element);
  const isButton = element.localName === "input" && /^(button|submit|reset)$/.test(field.type);
  const texts = [
    element.getAttribute("aria-label"),
    isButton
      ? field.value
      : /^(textarea|select)$/.test(element.localName)
        ? ""
        : (field.innerText ?? element.textContent),
    field.labels?.[0]?.innerText,
    ...["alt", "title", "placeholder"].map((name) => element.getAttribute(name)),
    element.querySelector("img[alt]")?.getAttribute("alt"),
  ];
  const label = [...oneLine((texts.find((text) => text?.trim()) ?? "").slice(0, 400))];
  return label.length > 60 ? `${label.slice(0, 59).join("")}…` : label.join("");
}
