function filter() {
  const ticked = (id) => document.getElementById(id).checked;
  for (const change of document.querySelectorAll("[data-kind]")) {
    change.hidden = (ticked("hide-renumbered") && change.dataset.kind === "renumbered")
      || (ticked("only-covered") && change.dataset.covered !== "true");
  }
  for (const section of document.querySelectorAll("section.changed")) {
    section.hidden = !section.querySelector("[data-kind]:not([hidden])");
  }
}
for (const box of document.querySelectorAll(".filters input")) box.addEventListener("change", filter);
