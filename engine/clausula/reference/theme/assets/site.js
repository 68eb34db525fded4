// The menu and the search. The index is a script, since a page opened from the disk may not fetch.
"use strict";

(() => {
  const root = document.documentElement.dataset.root.replace(/\/?$/, "/");
  const [menu, box, list] = ["menu-button", "search-box", "search-results"].map((id) => document.getElementById(id));

  menu.onclick = () => menu.setAttribute("aria-expanded", document.body.classList.toggle("menu-open"));
  document.getElementById("other-language").onclick = (event) => { event.target.hash = location.hash; };
  const side = document.getElementById("side-menu"), current = side.querySelector("[aria-current]");
  if (current) side.scrollTop = current.offsetTop - side.clientHeight / 2;

  // Clause numbers and names stay whole words: 4.2.3.2, k_y_theta.
  const wordsOf = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase().match(/[\p{L}\d_]+(?:\.\d\w*)*/gu) ?? [];
  let rows = null;

  function score(row, sought) {
    let total = row.url.includes("#") ? 0 : 0.5;
    for (const word of sought) {
      const fits = (words) => (words.includes(word) ? 3 : words.some((other) => other.startsWith(word)) ? 1 : 0);
      const best = Math.max(2 * fits(row.title), fits(row.rest));
      if (!best) return 0;
      total += best;
    }
    const phrase = ` ${sought.join(" ")} `;
    return total + (` ${row.title.join(" ")} `.startsWith(phrase) ? 4 : 0) + (` ${row.rest.join(" ")} `.includes(phrase) ? 3 : 0);
  }

  function search() {
    const sought = wordsOf(box.value);
    list.hidden = !sought.length || !rows;
    if (list.hidden) return;
    const found = rows.map((row) => [score(row, sought), row]).filter(([points]) => points).sort((a, b) => b[0] - a[0]);
    list.replaceChildren(...found.slice(0, 30).map(([, row]) => {
      const [item, link, place] = ["li", "a", "small"].map((name) => document.createElement(name));
      link.href = root + row.url;
      place.textContent = row.place;
      link.append(row.heading, place);
      item.append(link);
      return item;
    }));
    if (!found.length) list.append(Object.assign(document.createElement("li"), {textContent: list.dataset.nothing}));
  }

  box.addEventListener("focus", () => {
    const onload = () => {
      rows = searchIndex.map(([url, heading, place, words]) =>
        ({url, heading, place, title: wordsOf(heading), rest: wordsOf(`${place} ${words}`)}));
      search();
    };
    document.head.append(Object.assign(document.createElement("script"), {src: `${root}search-index.js`, onload}));
  }, {once: true});
  box.oninput = search;
  box.parentNode.onkeydown = (event) => {
    const stops = [box, ...list.querySelectorAll("a")], move = {ArrowDown: 1, ArrowUp: -1}[event.key];
    if (event.key === "Escape") list.hidden = true;
    if (event.key === "Enter" && event.target === box && !list.hidden) stops[1]?.click();
    if (move) {
      event.preventDefault();
      stops[stops.indexOf(event.target) + move]?.focus();
    }
  };
  document.addEventListener("click", (event) => { if (event.target !== box) list.hidden = true; });
})();
