// Pans, zooms and searches the page that html.lua writes.

/** @param {string} selector */
const find = (selector) => /** @type {HTMLElement} */ (document.querySelector(selector));
const [stage, marker, form] = ["#stage", "#marker", "form"].map(find);
const map = /** @type {HTMLImageElement} */ (find("#map"));
const search = /** @type {HTMLInputElement} */ (find("#search"));

const view = { x: 0, y: 0, scale: 1 };
/** @type {{x: number, y: number} | undefined} in the picture's pixels */
let marked;
/** @type {Map<number, PointerEvent>} */
const pointers = new Map();

const wholeScale = () => Math.min(innerWidth / map.naturalWidth, innerHeight / map.naturalHeight);

function show() {
  map.style.transform = `translate(${view.x}px, ${view.y}px) scale(${view.scale})`;
  marker.hidden = !marked;
  if (marked) marker.style.translate = `${view.x + marked.x * view.scale}px ${view.y + marked.y * view.scale}px`;
}

/** @param {number} x @param {number} y @param {number} scale */
function centreOn(x, y, scale) {
  Object.assign(view, { x: innerWidth / 2 - x * scale, y: innerHeight / 2 - y * scale, scale });
  show();
}

/** @param {number} factor */
function zoom(factor, x = innerWidth / 2, y = innerHeight / 2) {
  const change = Math.min(Math.max(view.scale * factor, wholeScale() / 2), Math.max(3, wholeScale() * 4)) / view.scale;
  Object.assign(view, { x: x + (view.x - x) * change, y: y + (view.y - y) * change, scale: view.scale * change });
  show();
}

/** @param {number} dx @param {number} dy */
function pan(dx, dy) {
  Object.assign(view, { x: view.x + dx, y: view.y + dy });
  show();
}

/** @param {string} text */
const plain = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase().trim();

function findPlace() {
  const [options, wanted] = [[...document.querySelectorAll("option")], plain(search.value)];
  const match =
    options.find((option) => plain(option.value) === wanted) ??
    options.find((option) => plain(option.value).includes(wanted));
  marked =
    wanted && match
      ? { x: Number(match.dataset.x) * map.naturalWidth, y: Number(match.dataset.y) * map.naturalHeight }
      : undefined;
  find("output").textContent = wanted && !match ? "No such place" : "";
  if (marked) centreOn(marked.x, marked.y, Math.max(view.scale, wholeScale() * 3));
  show();
}

stage.addEventListener("pointerdown", (event) => {
  stage.setPointerCapture(event.pointerId);
  pointers.set(event.pointerId, event);
});
stage.addEventListener("lostpointercapture", (event) => pointers.delete(event.pointerId));
stage.addEventListener("pointermove", (event) => {
  const before = pointers.get(event.pointerId);
  if (!before) return;
  const other = [...pointers.values()].find((pointer) => pointer !== before);
  pointers.set(event.pointerId, event);
  if (!other) return pan(event.x - before.x, event.y - before.y);
  zoom(
    Math.hypot(event.x - other.x, event.y - other.y) / (Math.hypot(before.x - other.x, before.y - other.y) || 1),
    other.x,
    other.y,
  );
});
stage.addEventListener("wheel", (event) => {
  event.preventDefault();
  zoom(Math.exp(-event.deltaY / 400), event.x, event.y);
});
stage.addEventListener("keydown", ({ key }) => {
  pan(
    80 * (Number(key === "ArrowLeft") - Number(key === "ArrowRight")),
    80 * (Number(key === "ArrowUp") - Number(key === "ArrowDown")),
  );
  zoom(key === "+" || key === "=" ? 1.4 : key === "-" ? 1 / 1.4 : 1);
});
form.addEventListener("submit", (event) => {
  event.preventDefault();
  findPlace();
});
search.onchange = findPlace;
find("#in").onclick = () => zoom(1.4);
find("#out").onclick = () => zoom(1 / 1.4);
const showWhole = () => centreOn(map.naturalWidth / 2, map.naturalHeight / 2, wholeScale());
find("#whole").onclick = showWhole;
map.decode().then(showWhole);

export {};
