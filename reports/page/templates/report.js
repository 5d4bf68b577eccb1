/** Filters, search and the links between the findings and the 3D view, for one model. */
class Report {
  constructor(article) {
    this.article = article;
    this.filters = article.querySelector(".filters");
    this.cards = [...article.querySelectorAll(".card")];
    this.searchTextCache = new Map();
    this.viewer = null;
    article.classList.add("has-scripts");

    this.filters.addEventListener("input", () => this.applyFilters());
    this.filters.addEventListener("submit", (event) => event.preventDefault());
    article.addEventListener("click", (event) => this.handleClick(event.target));
    this.applyFilters();
  }

  /** Returns the text as the search compares it: in lower case, and with е for ё. */
  static normalise(text) {
    return text.toLowerCase().replaceAll("ё", "е");
  }

  /** Returns the normalised text of the parts of an element that match the selector. It is read once for each element. */
  searchText(element, selector) {
    if (!this.searchTextCache.has(element)) {
      const texts = [...element.querySelectorAll(selector)].map((part) => part.textContent);
      this.searchTextCache.set(element, Report.normalise(texts.join(" ")));
    }
    return this.searchTextCache.get(element);
  }

  /** Returns whether every word occurs in the finding, or in the title, layers or elements of its card. */
  matchesSearch(card, finding, searchWords) {
    if (searchWords.length === 0) return true;
    const text = `${this.searchText(card, "h3, .crosscut ol, .elements")} ${this.searchText(finding, ":scope > p")}`;
    return searchWords.every((word) => text.includes(word));
  }

  /** Hides the findings that the filters exclude, and the cards that are left with none. */
  applyFilters() {
    const form = new FormData(this.filters);
    const chosenOutcomes = form.getAll("outcome");
    const chosenRule = form.get("rule");
    const searchWords = Report.normalise(form.get("search")).split(/\s+/).filter(Boolean);
    for (const card of this.cards) {
      for (const finding of card.querySelectorAll(".finding")) {
        const matchesOutcome = chosenOutcomes.includes(finding.dataset.outcome);
        const matchesRule = chosenRule === "" || chosenRule === finding.dataset.rule;
        finding.hidden = !(matchesOutcome && matchesRule && this.matchesSearch(card, finding, searchWords));
      }
      card.hidden = !card.querySelector(".finding:not([hidden])");
    }
    const message = this.filters.querySelector("output");
    message.value = this.cards.every((card) => card.hidden) ? message.dataset.none : "";
  }

  /** Responds to a click on an outcome's badge, a link, a face of a still picture, or a card. */
  handleClick(target) {
    const badgeOutcome = target.closest("[data-only]")?.dataset.only;
    const link = target.closest('a[href^="#"]');
    if (badgeOutcome) {
      this.showOnlyOutcome(badgeOutcome);
    } else if (link) {
      const destination = document.getElementById(link.hash.slice(1));
      if (destination?.closest(".card")) this.reveal(destination);
    } else if (target.dataset.card) {
      this.openCard(target.dataset.card);
    } else if (target.closest(".card h3, .rule, .statement")) {
      this.selectCard(target.closest(".card"));
      if (target.matches(".locate")) this.article.querySelector(".viewer").scrollIntoView({ block: "nearest" });
    }
  }

  showOnlyOutcome(outcome) {
    this.filters.reset();
    for (const checkbox of this.filters.querySelectorAll("[name=outcome]")) checkbox.checked = checkbox.value === outcome;
    this.applyFilters();
  }

  /** Shows a card or a finding even if the filters hid it, and selects the card. */
  reveal(destination) {
    const card = destination.closest(".card");
    if (card.hidden) {
      for (const finding of card.querySelectorAll(".finding")) finding.hidden = false;
    }
    card.hidden = false;
    destination.hidden = false;
    this.selectCard(card);
  }

  /** Scrolls to a card and opens its first calculation. With no card, it clears the selection. */
  openCard(cardId) {
    const card = cardId ? document.getElementById(cardId) : null;
    if (!card) {
      this.selectCard(null);
      return;
    }
    this.reveal(card);
    card.querySelector(".finding:not([hidden]) .calculation")?.setAttribute("open", "");
    card.scrollIntoView();
  }

  /** Marks a card, or none, on the page and in the 3D view. */
  selectCard(selectedCard) {
    for (const card of this.cards) card.classList.toggle("chosen", card === selectedCard);
    if (!this.viewer) return;
    const hasSurfaces = Boolean(selectedCard?.querySelector(".locate"));
    if (hasSurfaces && !this.viewer.isCardOnShownStorey(selectedCard.id)) {
      this.viewer.storeyIndex = null;
      this.article.querySelector("[name=storey]").value = "";
    }
    this.viewer.selectCard(selectedCard?.id);
  }

  /** Replaces the still pictures with the 3D view, if the browser can draw it. */
  startViewer() {
    const panel = this.article.querySelector(".viewer");
    if (!panel || this.viewer) return;
    const canvas = panel.querySelector("canvas");
    const data = JSON.parse(panel.querySelector("script").textContent);
    try {
      this.viewer = new Viewer(canvas, data, (cardId) => this.openCard(cardId));
    } catch {
      // There is no WebGL, so the still pictures stay.
      return;
    }
    this.article.classList.add("has-3d");
    const form = panel.querySelector("form");
    const applyControls = (colouring, storey) => {
      this.viewer.colouring = colouring;
      this.viewer.storeyIndex = storey === "" ? null : Number(storey);
      panel.querySelector(".by-outcome").hidden = colouring !== "outcome";
      panel.querySelector(".by-margin").hidden = colouring === "outcome";
      this.selectCard(null);
    };
    form.addEventListener("input", () => applyControls(form.colour.value, form.storey.value));
    form.addEventListener("reset", () => {
      applyControls("outcome", "");
      this.viewer.lookAtAll();
    });
    // A browser keeps only a few WebGL contexts alive, and takes the oldest away. The still pictures then return.
    canvas.addEventListener("webglcontextlost", () => this.article.classList.remove("has-3d"));
    this.viewer.lookAtAll();
    applyControls(form.colour.value, form.storey.value);
  }
}

const reportsByArticle = new Map([...document.querySelectorAll("article")].map((article) => [article, new Report(article)]));

// A model's 3D view starts only when the reader scrolls to that model.
const visibilityObserver = new IntersectionObserver((entries) => {
  for (const entry of entries) {
    if (!entry.isIntersecting) continue;
    visibilityObserver.unobserve(entry.target);
    reportsByArticle.get(entry.target).startViewer();
  }
});
for (const article of reportsByArticle.keys()) visibilityObserver.observe(article);

// Not every browser can open a <details> for print by style alone.
let openedForPrint = [];
addEventListener("beforeprint", () => {
  openedForPrint = [...document.querySelectorAll("details:not([open])")];
  for (const details of openedForPrint) details.open = true;
});
addEventListener("afterprint", () => {
  for (const details of openedForPrint) details.open = false;
});
