// Browsers can neither number each student's pages nor start each on a fresh sheet, so this
// splits every paper into pages. Without it a paper is one long page, and still prints.
addEventListener("load", () => {
  const papers = [...document.querySelectorAll(".sheet")];
  const style = getComputedStyle(papers[0]);
  const room = parseFloat(style.minHeight) - 2 * parseFloat(style.paddingTop) - 24;
  // Jinja words this as HTML, and leaves the two numbers for the browser to fill in.
  const footerText = (page, pages) => `{{ message("paper-page-of", page="${page}", pages="${pages}") }}`;

  const pagesOf = (paper) => {
    const blocks = [...paper.querySelector(".flow").children];
    const boxes = blocks.map((block) => block.getBoundingClientRect());
    const starts = [0];
    boxes.forEach((box, index) => {
      const start = starts.at(-1);
      if (index === start || box.bottom - boxes[start].top <= room) return;
      let cut = index;
      while (cut > start + 1 && blocks[cut - 1].matches("h2, .leads")) cut--;
      starts.push(cut);
    });
    return starts.map((start, index) => blocks.slice(start, starts[index + 1]));
  };

  // Everything is measured before anything moves, so the page is laid out only twice.
  papers.map(pagesOf).forEach((pages, index) => {
    const paper = papers[index];
    paper.querySelector(".flow").replaceChildren();
    const sheets = pages.map((blocks, number) => {
      const sheet = paper.cloneNode(true);
      sheet.classList.toggle("first", number === 0);
      sheet.querySelector(".flow").append(...blocks);
      sheet.querySelector(".page").innerHTML = footerText(number + 1, pages.length);
      if (number < pages.length - 1) sheet.querySelector(".end")?.remove();
      return sheet;
    });
    if (pages.length % 2 && index < papers.length - 1) sheets.push(paper.cloneNode(false));
    paper.replaceWith(...sheets);
  });
});
