/** Filters, search and the links between the findings and the 3D view, for one model. */
class Report {
  constructor(article) {
    this.article = article;
    this.filters = article.querySelector(".filters");
    this.cards = [...article.querySelectorAll(".card")];
    this.words = new Map();
    this.viewer = null;
    article.classList.add("has-scripts");

    this.filters.addEventListener("input", () => this.filter());
    this.filters.addEventListener("submit", (event) => event.preventDefault());
    article.addEventListener("click", (event) => this.clicked(event.target));
    this.filter();
  }

  static folded(text) {
    return text.toLowerCase().replaceAll("ё", "е");
  }

  wordsOf(element, selector) {
    if (!this.words.has(element)) {
      this.words.set(element, Report.folded([...element.querySelectorAll(selector)].map((own) => own.textContent).join(" ")));
    }
    return this.words.get(element);
  }

  filter() {
    const form = new FormData(this.filters);
    const outcomes = form.getAll("outcome");
    const wanted = Report.folded(form.get("search")).split(/\s+/).filter(Boolean);
    for (const card of this.cards) {
      for (const finding of card.querySelectorAll(".finding")) {
        const words = wanted.length && `${this.wordsOf(card, "h3, .crosscut ol, .elements")} ${this.wordsOf(finding, ":scope > p")}`;
        const { rule, outcome } = finding.dataset;
        finding.hidden = !(outcomes.includes(outcome) && [rule, ""].includes(form.get("rule")) && wanted.every((word) => words.includes(word)));
      }
      card.hidden = !card.querySelector(".finding:not([hidden])");
    }
    const output = this.filters.querySelector("output");
    output.value = this.cards.every((card) => card.hidden) ? output.dataset.none : "";
  }

  clicked(target) {
    const only = target.closest("[data-only]")?.dataset.only;
    const link = target.closest('a[href^="#"]');
    if (only) {
      this.filters.reset();
      for (const box of this.filters.querySelectorAll("[name=outcome]")) box.checked = box.value === only;
      this.filter();
    } else if (link) {
      const destination = document.getElementById(link.hash.slice(1));
      if (destination?.closest(".card")) this.reveal(destination);
    } else if (target.dataset.card) {
      this.open(target.dataset.card);
    } else if (target.closest(".card h3, .rule, .statement")) {
      this.choose(target.closest(".card"));
      if (target.matches(".locate")) this.article.querySelector(".viewer").scrollIntoView({ block: "nearest" });
    }
  }

  /** Whatever a link or a surface leads to is shown, though the filters hid it. */
  reveal(destination) {
    const card = destination.closest(".card");
    for (const finding of card.hidden ? card.querySelectorAll(".finding") : []) finding.hidden = false;
    card.hidden = destination.hidden = false;
    this.choose(card);
  }

  open(id) {
    const card = id && document.getElementById(id);
    if (!card) return this.choose(null);
    this.reveal(card);
    card.querySelector(".finding:not([hidden]) .calculation")?.setAttribute("open", "");
    card.scrollIntoView();
  }

  choose(card) {
    for (const own of this.cards) own.classList.toggle("chosen", own === card);
    if (this.viewer && card?.querySelector(".locate") && !this.viewer.shows(card.id)) {
      this.viewer.storey = null;
      this.article.querySelector("[name=storey]").value = "";
    }
    this.viewer?.choose(card?.id);
  }

  start3d() {
    const panel = this.article.querySelector(".viewer");
    if (!panel || this.viewer) return;
    const data = JSON.parse(panel.querySelector("script").textContent);
    try {
      this.viewer = new Viewer(panel.querySelector("canvas"), data, (id) => this.open(id));
    } catch {
      // The still pictures stay.
      return;
    }
    this.article.classList.add("has-3d");
    const form = panel.querySelector("form");
    const show = (colouring, storey) => {
      Object.assign(this.viewer, { colouring, storey: storey === "" ? null : Number(storey) });
      panel.querySelector(".by-outcome").hidden = colouring !== "outcome";
      panel.querySelector(".by-margin").hidden = colouring === "outcome";
      this.choose(null);
    };
    form.addEventListener("input", () => show(form.colour.value, form.storey.value));
    form.addEventListener("reset", () => {
      show("outcome", "");
      this.viewer.lookAtAll();
    });
    // A browser keeps only so many views alive, and takes the oldest away.
    panel.querySelector("canvas").addEventListener("webglcontextlost", () => this.article.classList.remove("has-3d"));
    this.viewer.lookAtAll();
    show(form.colour.value, form.storey.value);
  }
}

const reports = new Map([...document.querySelectorAll("article")].map((article) => [article, new Report(article)]));
const watcher = new IntersectionObserver((entries) => {
  for (const entry of entries.filter((own) => own.isIntersecting)) {
    watcher.unobserve(entry.target);
    reports.get(entry.target).start3d();
  }
});
for (const article of reports.keys()) watcher.observe(article);

// Not every browser can open a <details> for print by style alone.
let openedForPrint = [];
addEventListener("beforeprint", () => {
  openedForPrint = [...document.querySelectorAll("details:not([open])")];
  for (const details of openedForPrint) details.open = true;
});
addEventListener("afterprint", () => {
  for (const details of openedForPrint) details.open = false;
});
